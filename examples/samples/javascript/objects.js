var o = {a: 1, get b() { return this.a; }, set b(x) { this.a = x; }};
Object.defineProperty(o, 'c', {value: 2, enumerable: true});
var p = Object.create(Object.freeze(o));
for (var k in p) { delete p[k]; }
Object.keys(new Proxy(o, {get: function (t, k) { return k in t; }})).length + Reflect.has(o, 'a');
