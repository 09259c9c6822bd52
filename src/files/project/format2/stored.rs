//! Converts between the file's types and the model's.

use std::{collections::BTreeSet, sync::Arc};

/// The form in which a `Model` is kept in the file.
pub trait Stored<Model> {
    fn from_model(model: &Model) -> Self;
    fn into_model(self) -> Model;
}

/// Declares a type of the file, and converts it to and from the model's type, name by name. A field
/// or variant that only one of the two has does not compile.
///
/// With `#[serde(default)]`, a field that is missing from a file takes the model's default. A variant
/// that holds a value gives it a name: `Depot(id: u32),`. `stored!(u32: ClientId)` keeps a wrapper as
/// its number.
macro_rules! stored {
    (#[serde(default)] pub struct $name:ident for $model:ty { $($fields:tt)* }) => {
        stored!(@struct #[serde(default)] $name for $model { $($fields)* });

        impl Default for $name {
            fn default() -> Self {
                Stored::from_model(&<$model>::default())
            }
        }
    };
    (pub struct $name:ident for $model:ty { $($fields:tt)* }) => {
        stored!(@struct $name for $model { $($fields)* });
    };
    (@struct $(#[$attribute:meta])* $name:ident for $model:ty {
        $($(#[$field_attribute:meta])* $field:ident: $type:ty,)*
    }) => {
        #[derive(PartialEq, serde::Serialize, serde::Deserialize)]
        $(#[$attribute])*
        pub struct $name {
            $($(#[$field_attribute])* $field: $type,)*
        }

        impl Stored<$model> for $name {
            fn from_model(model: &$model) -> Self {
                Self {
                    $($field: Stored::from_model(&model.$field),)*
                }
            }

            fn into_model(self) -> $model {
                type Model = $model;
                Model {
                    $($field: Stored::into_model(self.$field),)*
                }
            }
        }
    };
    ($(#[$attribute:meta])* pub enum $name:ident for $model:ty {
        $($(#[$variant_attribute:meta])* $variant:ident $(($value:ident: $type:ty))?,)*
    }) => {
        #[derive(PartialEq, serde::Serialize, serde::Deserialize)]
        $(#[$attribute])*
        pub enum $name {
            $($(#[$variant_attribute])* $variant $(($type))?,)*
        }

        impl Stored<$model> for $name {
            fn from_model(model: &$model) -> Self {
                type Model = $model;
                match model {
                    $(Model::$variant $(($value))? => Self::$variant $((Stored::from_model($value)))?,)*
                }
            }

            fn into_model(self) -> $model {
                type Model = $model;
                match self {
                    $(Self::$variant $(($value))? => Model::$variant $((Stored::into_model($value)))?,)*
                }
            }
        }
    };
    ($number:ty: $($wrapper:ident),+) => {$(
        impl Stored<$wrapper> for $number {
            fn from_model(model: &$wrapper) -> Self {
                model.0
            }

            fn into_model(self) -> $wrapper {
                $wrapper(self)
            }
        }
    )+};
}

pub(super) use stored;

/// For `skip_serializing_if`, on a field whose default in the model is its type's default.
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

macro_rules! stored_as_they_are {
    ($($type:ty),*) => {$(
        impl Stored<Self> for $type {
            fn from_model(model: &Self) -> Self {
                model.clone()
            }

            fn into_model(self) -> Self {
                self
            }
        }
    )*};
}

stored_as_they_are!(bool, u8, u16, u32, u64, usize, i32, i64, f32, f64, String);
stored_as_they_are!(BTreeSet<String>);

impl<Model, S: Stored<Model>> Stored<Option<Model>> for Option<S> {
    fn from_model(model: &Option<Model>) -> Self {
        model.as_ref().map(S::from_model)
    }

    fn into_model(self) -> Option<Model> {
        self.map(S::into_model)
    }
}

impl<Model, S: Stored<Model>> Stored<Vec<Model>> for Vec<S> {
    fn from_model(model: &Vec<Model>) -> Self {
        model.iter().map(S::from_model).collect()
    }

    fn into_model(self) -> Vec<Model> {
        self.into_iter().map(S::into_model).collect()
    }
}

impl<Model, S: Stored<Model>, const N: usize> Stored<[Model; N]> for [S; N] {
    fn from_model(model: &[Model; N]) -> Self {
        model.each_ref().map(S::from_model)
    }

    fn into_model(self) -> [Model; N] {
        self.map(S::into_model)
    }
}

impl<Model, S: Stored<Model>> Stored<Arc<Model>> for S {
    fn from_model(model: &Arc<Model>) -> Self {
        <S as Stored<Model>>::from_model(model)
    }

    fn into_model(self) -> Arc<Model> {
        Arc::new(<S as Stored<Model>>::into_model(self))
    }
}
