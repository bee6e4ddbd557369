const limit = 10;
function total(values, scale) {
  let result = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] % 2 === 0 && values[i] < limit) {
      result += values[i] * scale;
    } else {
      continue;
    }
  }
  return result;
}
class Stack {
  constructor(items) {
    this.items = items || [];
  }
  top() {
    return this.items[this.items.length - 1];
  }
}
try {
  const squares = [1, 2, 3].map((x) => x * x);
  console.log('total', total(squares, 2), {top: new Stack(squares).top()});
} catch (error) {
  throw new Error('failed');
}
