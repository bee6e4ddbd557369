var b = new ArrayBuffer(16), u = new Uint8Array(b, 2, 8), v = new DataView(b);
u.set([1, 2, 300], 1);
v.setFloat32(4, 1.5, true);
new Int16Array(u.subarray(1, 5))[1] + v.getInt8(3) + new TextDecoder().decode(b.slice(0, 4));
