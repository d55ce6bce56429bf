//! JSON Pointers (RFC 6901): kept while walking down, and followed from the top.

use std::borrow::Cow;
use std::collections::HashMap;

use jsonschema::JsonType;

pub use crate::pointer_text::{join, label, parent, steps};
use crate::read::{Children, Node, same_name};

/// A value and the path to it. Its pointer is only built when a fault needs it.
#[derive(Clone, Copy)]
pub struct Place<'p, 'a> {
    /// The value.
    pub node: Node<'a>,
    /// Its container, and how many children of that come before it.
    parent: Option<(&'p Place<'p, 'a>, usize)>,
}

impl<'a> Place<'_, 'a> {
    /// The top of a document.
    #[inline]
    pub fn root(node: Node<'a>) -> Self {
        Self { node, parent: None }
    }

    /// The name under which it is a member.
    #[inline]
    pub fn name(&self) -> &'a str {
        self.node.name()
    }

    /// Its members or items.
    #[inline]
    pub fn children(&self) -> impl Iterator<Item = Place<'_, 'a>> {
        self.each(self.node.children())
    }

    /// Its members, if it is an object.
    #[inline]
    pub fn members(&self) -> impl Iterator<Item = Place<'_, 'a>> {
        self.each(self.node.members())
    }

    /// A member, if it is an object.
    #[inline]
    pub fn get(&self, name: &str) -> Option<Place<'_, 'a>> {
        self.members().find(|member| same_name(member.name(), name))
    }

    /// Its pointer.
    pub fn pointer(&self) -> String {
        match self.parent {
            None => String::new(),
            Some((array, index)) if array.node.kind() == JsonType::Array => {
                join(array.pointer(), &index.to_string())
            }
            Some((object, _)) => join(object.pointer(), self.name()),
        }
    }

    #[inline]
    fn each(&self, children: Children<'a>) -> impl Iterator<Item = Place<'_, 'a>> {
        children.enumerate().map(|(index, node)| Place { node, parent: Some((self, index)) })
    }
}

/// Follows many pointers into one value, in time that does not grow with a container's size.
pub struct Resolver<'a> {
    root: Node<'a>,
    /// The children of each large container that was entered, by its address.
    indexes: HashMap<usize, HashMap<Cow<'a, str>, Node<'a>>>,
}

impl<'a> Resolver<'a> {
    /// How many children are searched before an index of them pays.
    const SEARCHED: usize = 64;

    /// A resolver of pointers into `root`.
    pub fn new(root: Node<'a>) -> Self {
        Self { root, indexes: HashMap::new() }
    }

    /// The value at a pointer.
    pub fn find(&mut self, pointer: &str) -> Option<Node<'a>> {
        steps(pointer).try_fold(self.root, |node, step| self.child(node, &step))
    }

    fn child(&mut self, parent: Node<'a>, step: &str) -> Option<Node<'a>> {
        let early = if parent.kind() == JsonType::Array {
            let index = step.parse().ok().filter(|_: &usize| is_canonical(step))?;
            parent.items().take(Self::SEARCHED).nth(index)
        } else {
            parent.members().take(Self::SEARCHED).find(|member| same_name(member.name(), step))
        };
        early.or_else(|| {
            let index = self.indexes.entry(parent.raw().as_ptr().addr()).or_insert_with(|| {
                let items =
                    parent.items().enumerate().map(|(at, node)| (at.to_string().into(), node));
                parent.members().map(|member| (member.name().into(), member)).chain(items).collect()
            });
            index.get(step).copied()
        })
    }
}

/// The pointers of values inside `root`, found in one walk. They must be in the order of the text.
pub fn of_each(root: Node<'_>, nodes: &[Node<'_>]) -> Vec<String> {
    fn walk(node: Node<'_>, path: &str, nodes: &[Node<'_>], pointers: &mut Vec<String>) {
        let next = |pointers: &Vec<_>| nodes.get(pointers.len()).map(|next| next.raw().as_ptr());
        while next(pointers) == Some(node.raw().as_ptr()) {
            pointers.push(path.into());
        }
        for (index, child) in node.children().enumerate() {
            if next(pointers).is_some_and(|at| child.raw().as_bytes().as_ptr_range().contains(&at))
            {
                let step =
                    if node.kind() == JsonType::Array { &index.to_string() } else { child.name() };
                walk(child, &join(path.into(), step), nodes, pointers);
            }
        }
    }
    let mut pointers = Vec::with_capacity(nodes.len());
    walk(root, "", nodes, &mut pointers);
    pointers
}

/// Whether an index has no sign and no leading zero.
fn is_canonical(index: &str) -> bool {
    index == "0" || !index.starts_with(['0', '+'])
}
