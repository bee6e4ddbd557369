import java.nio.file.Files;
import java.nio.file.Path;
import org.antlr.v4.Tool;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.tool.DefaultToolListener;
import org.antlr.v4.tool.Grammar;

/** Takes GRAMMAR LEXER START FILE..., and prints for each file whether ANTLR accepts it. */
class Interpret {
  static class Refuse extends BaseErrorListener {
    @Override
    public void syntaxError(Recognizer<?, ?> recognizer, Object symbol, int line, int column,
                            String message, RecognitionException cause) {
      throw new ParseCancellationException(message);
    }
  }

  public static void main(String[] arguments) throws Exception {
    boolean isSplit = !arguments[1].isEmpty();
    Grammar lexerGrammar = Grammar.load(arguments[isSplit ? 1 : 0]);
    Grammar parserGrammar = lexerGrammar;
    if (isSplit) {
      // The tokens come from the lexer's grammar, not from a generated file.
      String text = Files.readString(Path.of(arguments[0])).replaceAll("tokenVocab\\s*=[^;]*;", "");
      var listener = new DefaultToolListener(new Tool());
      parserGrammar = new Grammar(arguments[0], text, lexerGrammar, listener);
    }
    var lexer = lexerGrammar.createLexerInterpreter(CharStreams.fromString(""));
    var parser = parserGrammar.createParserInterpreter(new CommonTokenStream(lexer));
    lexer.removeErrorListeners();
    lexer.addErrorListener(new Refuse());
    parser.removeErrorListeners();
    parser.addErrorListener(new Refuse());

    for (int i = 3; i < arguments.length; ++i) {
      lexer.setInputStream(CharStreams.fromFileName(arguments[i]));
      var tokens = new CommonTokenStream(lexer);
      try {
        parser.setTokenStream(tokens);
        parser.parse(parserGrammar.getRule(arguments[2]).index);
        System.out.println(tokens.LA(1) == Token.EOF);
      } catch (ParseCancellationException refusal) {
        System.out.println(false);
      }
    }
  }
}
