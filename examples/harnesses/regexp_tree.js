// The optimiser of npm's regexp-tree, as a rewriter of regexes.
const {optimize} = require('regexp-tree');

require('readline').createInterface({input: process.stdin}).on('line', (line) => {
  const {text, flags = ''} = JSON.parse(line);
  try {
    const optimised = optimize(new RegExp(text, flags));
    console.log(JSON.stringify({text: optimised.getSource(), flags: optimised.getFlags()}));
  } catch (error) {
    console.log(JSON.stringify({error: error.message}));
  }
});
