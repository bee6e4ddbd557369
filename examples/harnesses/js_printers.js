// The property: given valid JavaScript, a minifier or printer writes valid JavaScript. Its argument
// is terser, uglify-js or escodegen. V8 only parses the texts, and nothing is run.
const vm = require('vm');

const tool = require(process.argv[2]);
const print = {
  'terser': async (text) => (await tool.minify(text)).code,
  'uglify-js': (text) => {
    const {code, error} = tool.minify(text, {module: false});
    if (error) throw error;
    return code;
  },
  'escodegen': (text) => tool.generate(require('acorn').parse(text, {ecmaVersion: 2020})),
}[process.argv[2]];

function refusal(text) {
  try {
    new vm.Script(text);
  } catch (error) {
    return error.message;
  }
}

async function replyTo(text) {
  if (refusal(text)) return {error: refusal(text)};
  try {
    const wrong = refusal(await print(text));
    return {answer: wrong ? `invalid output: ${wrong.replace(/'.*'/, '')}` : true};
  } catch (error) {
    if (error.name === 'SyntaxError') return {error: error.message};
    return {answer: `${error.name} ${error.stack.match(/^ +at .*/m)[0].trim()}`};
  }
}

(async () => {
  for await (const line of require('readline').createInterface({input: process.stdin}))
    console.log(JSON.stringify(await replyTo(JSON.parse(line).text)));
})();
