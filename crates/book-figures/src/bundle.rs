//! Joins JavaScript modules into one classic script, since a page opened from
//! disk cannot load a module. Each keeps a scope of its own.

use std::path::Path;

use anyhow::{bail, ensure, Result};
use book_tools::{files, pattern};

/// An expression whose value is what the folder's `main.js` exports. It is
/// empty for a book that has no such file.
pub fn bundle(root: &Path, folder: &str) -> Result<String> {
    let main = format!("{folder}/main.js");
    if !root.join(&main).exists() {
        return Ok(String::new());
    }
    let script = join(root, &[&main], &mut Vec::new())?;
    Ok(format!(
        "(() => {{\n\"use strict\";\nconst modules = {{}};\n\n{script}\
         return modules[{main:?}];\n}})()"
    ))
}

/// The last module of a chain of imports, after those that it imports in turn.
fn join(root: &Path, chain: &[&str], done: &mut Vec<String>) -> Result<String> {
    let (file, earlier) = chain.split_last().expect("a chain has an end");
    ensure!(
        !earlier.contains(file),
        "the imports of {file} lead back to it"
    );
    let source = files::read(root, file)?;

    let import = pattern!(
        r#"(?m)^import (\{(?:\s*\w+,)*\s*\w*\s*\}) from "(\.\.?/[\w./-]+)";"#
    );
    let export = pattern!(r"(?m)^export ((?:function|const) (\w+))");
    let (mut script, mut body) = (String::new(), source.clone());
    for found in import.captures_iter(&source) {
        let (line, [names, path]) = found.extract();
        let other = files::resolve(file, path).unwrap_or(path.into());
        if !done.contains(&other) {
            script += &join(root, &[chain, &[&other]].concat(), done)?;
        }
        body =
            body.replace(line, &format!("const {names} = modules[{other:?}];"));
    }
    let names = export.captures_iter(&source).map(|it| it[2].to_owned());
    let names = Vec::from_iter(names).join(", ");
    let body = export.replace_all(&body, "$1");
    if let Some(other) = pattern!(r"(?m)^(import|export)\b").find(&body) {
        bail!(
            "{file}:{}: only `import {{ NAMES }} from \"./FILE\";`, \
             `export function` and `export const` can be joined",
            1 + body[..other.start()].matches('\n').count()
        );
    }
    done.push(file.to_string());
    Ok(format!("{script}modules[{file:?}] = (() => {{\n{body}return {{ {names} }};\n}})();\n\n"))
}

#[cfg(test)]
mod tests {
    fn bundle(modules: &[(&str, &str)]) -> Result<String, String> {
        let root = tempfile::tempdir().unwrap();
        std::fs::create_dir(root.path().join("js")).unwrap();
        for (name, source) in modules {
            std::fs::write(root.path().join("js").join(name), source).unwrap();
        }
        super::bundle(root.path(), "js").map_err(|why| why.to_string())
    }

    #[test]
    fn a_module_comes_once_and_before_its_users() {
        let script = bundle(&[
            (
                "main.js",
                "import { b } from \"./b.js\";\nimport { c } from \"./c.js\";",
            ),
            (
                "b.js",
                "import { c } from \"../js/c.js\";\nexport const b = c;",
            ),
            ("c.js", "export function c() {}"),
        ])
        .unwrap();
        let order = script
            .lines()
            .filter_map(|l| l.strip_prefix("modules[\"js/"));
        assert_eq!(String::from_iter(order.map(|name| &name[..1])), "cbm");
        assert!(script.contains("\nfunction c() {}\nreturn { c };"));
    }

    #[test]
    fn what_cannot_be_joined_is_refused() {
        for (source, cause) in [
            ("import { a } from \"./main.js\";", "lead back"),
            ("import { b } from \"./b.js\";", "b.js:1: the file does not"),
            ("\nexport default 1;", "main.js:2: only"),
            ("import { b as c } from \"./main.js\";", "main.js:1: only"),
        ] {
            let error = bundle(&[("main.js", source)]).unwrap_err();
            assert!(error.contains(cause), "{source}: {error}");
        }
    }
}
