// For each file, prints why V8 or TypeScript cannot parse it, or an empty line. Nothing is run.
const fs = require('fs');
const vm = require('vm');

function javascript(text) {
  try {
    new vm.Script(text);
  } catch (inAScript) {
    try {
      new vm.SourceTextModule(text);
    } catch (inAModule) {
      return /import|export/.test(inAScript.message) ? inAModule.message : inAScript.message;
    }
  }
  return '';
}

function typescript(text) {
  const ts = require('/usr/share/nodejs/typescript');
  const [first] = ts.createSourceFile('text.ts', text, ts.ScriptTarget.Latest).parseDiagnostics;
  return first ? ts.flattenDiagnosticMessageText(first.messageText, ' ') : '';
}

const [language, ...paths] = process.argv.slice(2);
const parse = {javascript, typescript}[language];
for (const path of paths) console.log(parse(fs.readFileSync(path, 'utf8')).replace(/\s+/g, ' '));
