use std::fmt::Debug;

const LIMIT: i32 = 10;

#[derive(Debug)]
struct Stack<T> {
    items: Vec<T>,
}

impl<T: Debug> Stack<T> {
    fn top(&self) -> Option<&T> {
        self.items.last()
    }
}

fn total(values: &[i32], scale: i32) -> i32 {
    let mut result = 0;
    for value in values {
        if value % 2 == 0 && *value < LIMIT {
            result += value * scale;
        }
    }
    result
}

fn main() {
    let stack = Stack { items: vec![1, 2, 3] };
    match stack.top() {
        Some(x) => println!("{}", total(&stack.items, *x)),
        None => {}
    }
}
