var s = 'Hello, w\u00f6rld', t = s.toUpperCase().substring(1, 5) + s.charAt(2);
s.split(',').concat(t.trim(), s.lastIndexOf('o'), s.charCodeAt(0), s.substr(-3));
decodeURIComponent(encodeURI(s)).localeCompare(String.fromCharCode(65));
