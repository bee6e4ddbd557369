var a = [3, 1, 2], b = a.concat([4.5, 'x']).slice(1, 4);
a.sort(function (x, y) { return x - y; }).reverse().splice(1, 1, 7, 8);
b.map(function (x) { return x * 2; }).filter(Boolean).reduce(function (x, y) { return x + y; }, a.indexOf(7));
a.push(a.shift(), b.join('-'));
a.length = 2;
