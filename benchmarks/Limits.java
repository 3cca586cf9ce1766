import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the seconds of the slowest refusal in limits.txt, each under a heap of 256 MB. */
final class Limits {
  private Limits() {}

  public static void main(String[] args) throws Exception {
    Path project = Path.of(System.getProperty("project"));
    double slowest = 0;
    for (String line : Files.readAllLines(project.resolve("src/test/resources/limits.txt"))) {
      if (!line.startsWith("#")) {
        var shell =
            new ProcessBuilder("sh", "-c", line.split(" :: ", 2)[1])
                .redirectError(ProcessBuilder.Redirect.DISCARD);
        shell.environment().put("RELEVO_JAVA_OPTS", "-Xmx256m");
        shell.environment().put("PATH", project.resolve("bin") + ":" + System.getenv("PATH"));
        long start = System.nanoTime();
        int code = shell.start().waitFor();
        if (code != 2 && code != 3) {
          throw new IllegalStateException("not refused: " + line);
        }
        slowest = Math.max(slowest, (System.nanoTime() - start) / 1e9);
      }
    }
    System.out.println(slowest);
  }
}
