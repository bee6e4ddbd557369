// npm's regexpu-core, which translates the flags u and s for older engines. V8 runs the result:
//     rapidtree check regex --full --with unicode --judge -- node regexpu.js
const rewritePattern = require('regexpu-core');

require('readline').createInterface({input: process.stdin}).on('line', (line) => {
  const {text, flags = '', input} = JSON.parse(line);
  try {
    const older = rewritePattern(text, flags, {unicodeFlag: 'transform', dotAllFlag: 'transform'});
    const match = new RegExp(older, flags.replace(/[us]/g, '') + 'd').exec(input);
    console.log(JSON.stringify({answer: match && match.indices, units: 'utf-16'}));
  } catch (error) {
    console.log(JSON.stringify({error: error.message}));
  }
});
