//! Checks a custom layer's arguments in a `const`. A macro cannot see the fields of a user's type, so it hands over
//! every reading of every argument, and the compiler runs this against the type's schema.

use super::message::Message;
use super::schema::spelled;
use super::{Parameter, Schema, Value};

/// A config line that names a custom layer.
pub struct ConfigLine<'a> {
    pub type_name: &'a str,
    /// The rendered place of the type's name.
    pub excerpt: &'a str,
    /// The line's own arguments, then the magic variables that may be meant for it.
    pub arguments: &'a [ConfigArgument<'a>],
}

/// An argument whose type is not known yet.
pub struct ConfigArgument<'a> {
    /// With dashes, as a config spells it.
    pub name: &'a str,
    pub is_magic: bool,
    /// Its value as each kind that it is valid for.
    pub readings: &'a [Value<'a>],
    pub name_excerpt: &'a str,
    pub value_excerpt: &'a str,
}

impl<'a> ConfigLine<'a> {
    /// The value given for the parameter at `index`.
    pub const fn value(&self, schema: &Schema, index: usize) -> Option<Value<'a>> {
        let parameter = &schema.parameters[index];
        match self.argument_for(parameter) {
            Some(argument) => argument.read_as(parameter),
            None => None,
        }
    }

    /// Fails the build, listing the line's mistakes, if it has any.
    #[track_caller]
    pub const fn check(&self, schema: &Schema) {
        let mut message = Message::new();
        let mut index = 0;
        while index < self.arguments.len() {
            self.check_name(&self.arguments[index], schema, &mut message);
            index += 1;
        }
        index = 0;
        while index < schema.parameters.len() {
            self.check_value(index, schema, &mut message);
            index += 1;
        }
        assert!(message.is_empty(), "{}", message.as_str());
    }

    const fn check_name(&self, argument: &ConfigArgument<'_>, schema: &Schema, message: &mut Message) {
        let nearest = nearest_parameter(argument.name, schema);
        if argument.is_magic || matches!(nearest, Some(index) if is_named(&schema.parameters[index], argument.name)) {
            return;
        }
        message.start(&["`", self.type_name, "` has no argument `", argument.name, "`\n", argument.name_excerpt]);
        if let Some(index) = nearest {
            message.help(&["did you mean `"]).push_field(schema.parameters[index].field).push(&["`?"]);
        } else if schema.parameters.is_empty() {
            message.help(&["it takes no arguments"]);
        } else {
            message.help(&["it takes "]);
            let mut index = 0;
            while index < schema.parameters.len() {
                message.push(&[if index == 0 { "`" } else { ", `" }]);
                message.push_field(schema.parameters[index].field).push(&["`"]);
                index += 1;
            }
        }
    }

    const fn check_value(&self, index: usize, schema: &Schema, message: &mut Message) {
        let parameter = &schema.parameters[index];
        let Parameter { field, kind, is_required, constraint, .. } = *parameter;
        match self.argument_for(parameter) {
            None if is_required && !self.misspells(index, schema) => {
                message.start(&["`", self.type_name, "` needs `"]).push_field(field).push(&["`\n", self.excerpt]);
                message.help(&["add it, such as `"]).push_field(field).push(&["=", kind.example(), "`"]);
            }
            None => {}
            Some(argument) => match argument.read_as(parameter) {
                None => {
                    message.start(&["expected ", kind.description(), " for `", argument.name, "`\n"]);
                    message.push(&[argument.value_excerpt]);
                    message.help(&["write it like `", argument.name, "=", kind.example(), "`"]);
                }
                Some(value) if !constraint.admits(&value) => {
                    message.start(&["`", argument.name, "` must ", constraint.demand(), "\n", argument.value_excerpt]);
                }
                Some(_) => {}
            },
        }
    }

    const fn argument_for(&self, parameter: &Parameter) -> Option<&'a ConfigArgument<'a>> {
        let mut index = 0;
        while index < self.arguments.len() {
            if is_named(parameter, self.arguments[index].name) {
                return Some(&self.arguments[index]);
            }
            index += 1;
        }
        None
    }

    const fn misspells(&self, parameter: usize, schema: &Schema) -> bool {
        let mut index = 0;
        while index < self.arguments.len() {
            let argument = &self.arguments[index];
            if !argument.is_magic && matches!(nearest_parameter(argument.name, schema), Some(near) if near == parameter)
            {
                return true;
            }
            index += 1;
        }
        false
    }
}

impl<'a> ConfigArgument<'a> {
    const fn read_as(&self, parameter: &Parameter) -> Option<Value<'a>> {
        let mut index = 0;
        while index < self.readings.len() {
            if self.readings[index].kind() as u8 == parameter.kind as u8 {
                return Some(self.readings[index]);
            }
            index += 1;
        }
        None
    }
}

const fn is_named(parameter: &Parameter, name: &str) -> bool {
    let (field, name) = (parameter.field.as_bytes(), name.as_bytes());
    let mut index = 0;
    while index < field.len() && index < name.len() && spelled(field[index]) == name[index] {
        index += 1;
    }
    index == field.len() && index == name.len()
}

const fn nearest_parameter(name: &str, schema: &Schema) -> Option<usize> {
    let mut nearest = None;
    let mut least = if name.len() > 3 { 3 } else { 2 };
    let mut index = 0;
    while index < schema.parameters.len() {
        let parameter = &schema.parameters[index];
        if is_named(parameter, name) {
            return Some(index);
        }
        let distance = edit_distance(parameter.field.as_bytes(), name.as_bytes());
        if distance < least {
            (nearest, least) = (Some(index), distance);
        }
        index += 1;
    }
    nearest
}

const fn edit_distance(field: &[u8], name: &[u8]) -> usize {
    const LONGEST: usize = 48;
    if name.len() >= LONGEST {
        return usize::MAX;
    }
    let mut costs = [0; LONGEST];
    let mut row = 0;
    while row <= field.len() {
        let mut diagonal = 0;
        let mut column = 0;
        while column <= name.len() {
            let above = costs[column];
            costs[column] = if row == 0 || column == 0 {
                row + column
            } else {
                let replace = diagonal + (spelled(field[row - 1]) != name[column - 1]) as usize;
                let skip = 1 + if above < costs[column - 1] { above } else { costs[column - 1] };
                if replace < skip { replace } else { skip }
            };
            diagonal = above;
            column += 1;
        }
        row += 1;
    }
    costs[name.len()]
}
