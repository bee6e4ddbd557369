import com.sun.source.util.JavacTask;
import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** For each file, prints why javac's parser refuses it, or an empty line. */
class Parse {
  public static void main(String[] paths) throws Exception {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var files = compiler.getStandardFileManager(null, null, java.nio.charset.StandardCharsets.UTF_8);
    for (String path : paths) {
      var problems = new DiagnosticCollector<JavaFileObject>();
      var task = compiler.getTask(null, files, problems, null, null, files.getJavaFileObjects(path));
      ((JavacTask) task).parse();
      System.out.println(problems.getDiagnostics().stream()
          .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
          .map(problem -> problem.getMessage(Locale.ROOT).replaceAll("\\s+", " "))
          .findFirst().orElse(""));
    }
  }
}
