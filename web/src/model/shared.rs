//! Values that are cheap to pass to a component.

use std::ops::Deref;
use std::rc::Rc;
use std::sync::Arc;

/// A pointer that is compared by identity, so that comparing never reads a large value.
#[derive(Debug)]
pub struct Shared<T>(Pointer<T>);

/// The page's own values are behind an `Rc`, and the core's behind an `Arc`.
#[derive(Debug)]
enum Pointer<T> {
    Rc(Rc<T>),
    Arc(Arc<T>),
}

impl<T> Shared<T> {
    pub fn new(value: T) -> Self {
        Self(Pointer::Rc(Rc::new(value)))
    }
}

impl<T> From<&Rc<T>> for Shared<T> {
    fn from(pointer: &Rc<T>) -> Self {
        Self(Pointer::Rc(pointer.clone()))
    }
}

impl<T> From<&Arc<T>> for Shared<T> {
    fn from(pointer: &Arc<T>) -> Self {
        Self(Pointer::Arc(pointer.clone()))
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        match &self.0 {
            Pointer::Rc(pointer) => pointer.into(),
            Pointer::Arc(pointer) => pointer.into(),
        }
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq::<T>(&**self, &**other)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        match &self.0 {
            Pointer::Rc(pointer) => pointer,
            Pointer::Arc(pointer) => pointer,
        }
    }
}
