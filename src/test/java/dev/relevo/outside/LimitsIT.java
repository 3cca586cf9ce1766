package dev.relevo.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Too much input, a reader that goes away, and Ctrl-C. */
class LimitsIT {
  @TempDir Path folder;

  static Stream<String> limits() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/limits.txt")).stream()
        .filter(line -> !line.startsWith("#"));
  }

  @ParameterizedTest
  @MethodSource("limits")
  void inputPastALimitIsRefusedByCauseInLittleMemory(String line) throws Exception {
    String[] parts = line.split(" :: ", 2);
    assertThat(
            Tool.shell(
                folder, "export RELEVO_JAVA_OPTS=-Xmx256m\n" + parts[1] + " || echo \"exit $?\""))
        .contains(parts[0])
        .containsPattern("exit [23]\n$");
  }

  @Test
  void aClosedPipeEndsQuietly() throws Exception {
    assertThat(
            Tool.shell(
                folder,
                "{ relevo -o map.png - --format txt; echo \"exit $?\" >&2; } | head -c 1 >/dev/null"))
        .isEqualTo("exit 0\n");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--size 3000 -o map.txt",
        "batch --size 3000 --seeds 1..9 -o {seed}.txt --manifest maps.jsonl"
      })
  void ctrlCEndsQuietlyAndLeavesNoTemporaryFile(String arguments) throws Exception {
    // A shell's background jobs would ignore the signal.
    String output =
        Tool.shell(
            folder,
            "env --default-signal=INT relevo "
                + arguments
                + """
         & run=$!
        until [ -n "$(find . -name '.relevo-*' -size +0)" ]; do sleep 0.01; done
        kill -INT $run; wait $run || echo "exit $?"
        """);
    assertThat(output).isEqualTo("exit 130\n");
    assertThat(folder).isEmptyDirectory();
  }
}
