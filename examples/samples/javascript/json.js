var o = JSON.parse('{"a": [1, -2.5e3, true, null], "b": "\\u0041"}', function (k, v) { return v; });
JSON.stringify(o, null, 2) + JSON.stringify([o, new Date(0)], ['a']);
Duktape.dec('hex', Duktape.enc('hex', 'abc')) + CBOR.decode(CBOR.encode(o));
