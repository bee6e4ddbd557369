var x = 1234.5678, n = parseInt('ff', 16) + parseFloat('1e-7');
x.toFixed(2) + x.toString(2) + n.toExponential(3) + x.toPrecision(5);
Math.max(Math.pow(x, 0.5), Math.round(-x), Number('0x10') % 7, isNaN(n / 0));
