//! What the keywords of JSON Schema do, as far as finding one's way in a schema needs it.

/// The rule of a schema that is `false`.
pub const FALSE: &str = "false";
/// The rule of the keywords that a validator may leave unchecked.
pub const FORMAT: &str = "format";

pub const REFERENCES: [&str; 3] = ["$ref", "$dynamicRef", "$recursiveRef"];

/// The keywords that a value can fail by themselves, with what each demands.
pub const ASSERTIONS: [(&str, &str); 33] = [
    ("type", "A value is of a type that the schema allows."),
    ("enum", "A value is one of those that the schema lists."),
    ("const", "A value is the one that the schema gives."),
    ("minimum", "A number is not below its minimum."),
    ("maximum", "A number is not above its maximum."),
    ("exclusiveMinimum", "A number is above its lower bound."),
    ("exclusiveMaximum", "A number is below its upper bound."),
    ("multipleOf", "A number is a multiple of its step."),
    ("minLength", "A string is long enough."),
    ("maxLength", "A string is not too long."),
    ("pattern", "A string matches its pattern."),
    ("minItems", "An array has enough items."),
    ("maxItems", "An array does not have too many items."),
    ("uniqueItems", "An array has no item twice."),
    ("contains", "An array has an item that matches `contains`."),
    ("minContains", "An array has enough items that match `contains`."),
    ("maxContains", "An array does not have too many items that match `contains`."),
    ("items", "An array has no more items than the schema describes."),
    ("additionalItems", "An array has no more items than the schema describes."),
    ("unevaluatedItems", "An array has only items that the schema allows."),
    ("minProperties", "An object has enough members."),
    ("maxProperties", "An object does not have too many members."),
    ("required", "An object has each required member."),
    ("dependentRequired", "An object has each member that another one requires."),
    ("dependencies", "An object has each member that another one requires."),
    ("additionalProperties", "An object has only members that the schema names."),
    ("unevaluatedProperties", "An object has only members that the schema allows."),
    ("propertyNames", "The name of each member is one that the schema allows."),
    ("anyOf", "A value matches at least one of its branches."),
    ("oneOf", "A value matches exactly one of its branches."),
    ("not", "A value does not match a schema that is forbidden."),
    (FALSE, "There is no value where the schema is `false`."),
    (FORMAT, "A string is written as its `format` says."),
];

/// How a keyword holds its subschemas.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holds {
    /// One, or a list of them.
    Schemas,
    /// An object of them.
    Named,
}

pub fn holds(keyword: &str) -> Option<Holds> {
    match keyword {
        "properties" | "patternProperties" | "dependentSchemas" | "dependencies" => {
            Some(Holds::Named)
        }
        "allOf" | "then" | "else" | "prefixItems" => Some(Holds::Schemas),
        _ if is_branching(keyword) || is_opaque(keyword) || is_for_the_rest(keyword) => {
            Some(Holds::Schemas)
        }
        _ => None,
    }
}

/// Whether its subschemas apply to the value itself, and not to its members or items.
pub fn is_in_place(keyword: &str) -> bool {
    matches!(
        keyword,
        "allOf" | "not" | "if" | "then" | "else" | "dependentSchemas" | "dependencies"
    ) || matches!(keyword, "anyOf" | "oneOf")
        || REFERENCES.contains(&keyword)
}

/// Whether a failure inside it is reported as its own, with the inner one as the reason.
pub fn is_branching(keyword: &str) -> bool {
    matches!(keyword, "anyOf" | "oneOf" | "propertyNames")
}

/// Whether no failure inside it is reported.
pub fn is_opaque(keyword: &str) -> bool {
    matches!(keyword, "not" | "if" | "contains" | "unevaluatedItems" | "unevaluatedProperties")
}

/// Whether it is for the members or items that others leave. As `false`, it fails by itself.
pub fn is_for_the_rest(keyword: &str) -> bool {
    matches!(keyword, "items" | "additionalItems" | "additionalProperties")
}

/// Whether a validator may leave it unchecked.
pub fn is_optional(keyword: &str) -> bool {
    matches!(keyword, FORMAT | "contentEncoding" | "contentMediaType")
}
