//! Reads a crate's modules, and finds which module defines each thing that another one names.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::visit::Visit;
use syn::{Item, ItemUse, UseTree};

/// The segments of a path. A module's own path starts below `crate`.
pub type Segments = Vec<String>;

/// Stops the search where glob imports lead back to each other.
const MAX_REEXPORTS: usize = 8;

/// One module's use of an item that `to` defines.
pub struct Import {
    pub from: Segments,
    pub to: Segments,
    pub written: String,
}

/// The imports within the crate whose root file is `root`, apart from those of unit tests.
pub fn imports(root: &Path) -> Vec<Import> {
    let mut tree = Tree::default();
    tree.add(Vec::new(), &parse(root), root.parent().unwrap());
    let mut imports = Vec::new();
    for (from, module) in &tree.0 {
        imports.extend(module.mentions.iter().filter_map(|path| {
            let to = tree.resolve(from, path, MAX_REEXPORTS)?;
            Some(Import { from: from.clone(), to, written: path.join("::") })
        }));
    }
    imports
}

#[derive(Default)]
struct Tree(BTreeMap<Segments, Module>);

impl Tree {
    /// `folder` holds the files of the module's children.
    fn add(&mut self, path: Segments, items: &[Item], folder: &Path) {
        let mut module = Module::default();
        for item in items.iter().filter(|item| !is_test(item)) {
            let Item::Mod(child) = item else {
                module.add(item);
                continue;
            };
            let name = child.ident.to_string();
            let (file, folder) = (folder.join(format!("{name}.rs")), folder.join(&name));
            let path = joined(&path, &name);
            match &child.content {
                Some((_, items)) => self.add(path, items, &folder),
                None if file.exists() => self.add(path, &parse(&file), &folder),
                None => self.add(path, &parse(&folder.join("mod.rs")), &folder),
            }
        }
        self.0.insert(path, module);
    }

    /// The module that `path` names, or that defines the item it names. `None` for another crate.
    fn resolve(&self, from: &[String], path: &[String], depth: usize) -> Option<Segments> {
        let Some((first, rest)) = path.split_first() else { return Some(from.to_vec()) };
        let (module, child) = (&self.0[from], joined(from, first));
        match first.as_str() {
            "crate" => self.resolve(&[], rest, depth),
            "self" => self.resolve(from, rest, depth),
            "super" => self.resolve(from.split_last()?.1, rest, depth),
            _ if self.0.contains_key(&child) => self.resolve(&child, rest, depth),
            _ if module.defined.contains(first) => Some(from.to_vec()),
            _ => {
                let depth = depth.checked_sub(1)?;
                if let Some(source) = module.imported.get(first) {
                    return self.resolve(from, &[source, rest].concat(), depth);
                }
                let through = |glob: &Segments| self.resolve(from, &[glob, path].concat(), depth);
                module.globs.iter().find_map(through)
            }
        }
    }
}

#[derive(Default)]
struct Module {
    defined: BTreeSet<String>,
    /// The path behind each name that a `use` brings in.
    imported: BTreeMap<String, Segments>,
    globs: Vec<Segments>,
    /// Every path written in the module, in a `use` or not.
    mentions: BTreeSet<Segments>,
}

impl Module {
    fn add(&mut self, item: &Item) {
        self.defined.extend(name(item).map(ToString::to_string));
        self.visit_item(item);
        if !matches!(item, Item::Use(_)) {
            self.add_paths(item.to_token_stream());
        }
    }

    fn add_use(&mut self, prefix: &[String], tree: &UseTree) {
        let (name, alias) = match tree {
            UseTree::Name(leaf) => (&leaf.ident, None),
            UseTree::Rename(leaf) => (&leaf.ident, Some(leaf.rename.to_string())),
            UseTree::Path(path) => {
                return self.add_use(&joined(prefix, &path.ident.to_string()), &path.tree);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.add_use(prefix, tree));
            }
            UseTree::Glob(_) => {
                self.mentions.insert(prefix.to_vec());
                return self.globs.push(prefix.to_vec());
            }
        };
        let path = if name == "self" { prefix.to_vec() } else { joined(prefix, &name.to_string()) };
        self.imported.insert(alias.unwrap_or_else(|| path[path.len() - 1].clone()), path.clone());
        self.mentions.insert(path);
    }

    /// Reads tokens, since syn does not parse the arguments of macros.
    fn add_paths(&mut self, tokens: TokenStream) {
        let (mut path, mut colons) = (Segments::new(), 0);
        for token in tokens {
            if matches!(&token, TokenTree::Punct(mark) if mark.as_char() == ':') {
                colons += 1;
                continue;
            }
            if std::mem::take(&mut colons) != 2 || !matches!(token, TokenTree::Ident(_)) {
                self.add_path(std::mem::take(&mut path));
            }
            match token {
                TokenTree::Ident(name) => path.push(name.to_string()),
                TokenTree::Group(group) => self.add_paths(group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
        }
        self.add_path(path);
    }

    /// A lone word in lower case is taken for a variable, which may share a module's name.
    fn add_path(&mut self, path: Segments) {
        if path.len() > 1 || path.first().is_some_and(|name| name.starts_with(char::is_uppercase)) {
            self.mentions.insert(path);
        }
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.add_use(&[], &item.tree);
    }
}

fn parse(file: &Path) -> Vec<Item> {
    let text = fs::read_to_string(file).unwrap_or_else(|error| panic!("{file:?}: {error}"));
    syn::parse_file(&text).unwrap_or_else(|error| panic!("{file:?}: {error}")).items
}

fn is_test(item: &Item) -> bool {
    let Item::Mod(module) = item else { return false };
    module.attrs.iter().any(|attribute| {
        let list = attribute.meta.require_list();
        list.is_ok_and(|list| list.path.is_ident("cfg") && list.tokens.to_string() == "test")
    })
}

fn name(item: &Item) -> Option<&syn::Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Macro(item) => item.ident.as_ref(),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        Item::Union(item) => Some(&item.ident),
        _ => None,
    }
}

fn joined(path: &[String], name: &str) -> Segments {
    [path, &[name.to_owned()]].concat()
}
