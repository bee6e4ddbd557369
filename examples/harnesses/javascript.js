// V8: rapidtree check regex --full --judge -- node javascript.js
require("readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const { text, flags = "", input } = JSON.parse(line);
  try {
    const match = new RegExp(text, flags + "d").exec(input);
    console.log(JSON.stringify({ answer: match && match.indices, units: "utf-16" }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
});
