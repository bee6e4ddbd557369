var r = /(a|b+)*?c[^\d\s]{1,3}\b(?=x)?/gi, s = 'abbcd x';
r.exec(s);
s.replace(r, '$1-$&').match(new RegExp('^(\\w)\\1|.$', 'm'));
s.search(r) + s.replace(/b/, function (x) { return x + r.lastIndex; });
