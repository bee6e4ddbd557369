function F(x, y) { this.x = arguments[0] || y; }
F.prototype.f = function g(n) { return n <= 1 ? this.x : n * g.call(this, n - 1); };
var f = new F(2), b = f.f.bind(f, 4);
b() + F.apply({}, [1]) + (f instanceof F) + eval('typeof f') + new Function('a', 'return a')(1);
