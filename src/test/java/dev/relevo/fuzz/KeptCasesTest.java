package dev.relevo.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The inputs that the fuzzer starts from, which are valid, and those with which it once crashed a
 * parser.
 */
class KeptCasesTest {
  private static final Path CASES = Path.of("src/test/resources/fuzz");

  @TempDir Path folder;

  static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.walk(CASES)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void onlyTheValidOnesAreTaken(Path file) throws IOException {
    Optional<String> refusal = parser(file).feed(Files.readAllBytes(file), folder);
    assertThat(refusal.isEmpty())
        .as("%s", refusal)
        .isEqualTo(file.getFileName().toString().startsWith("valid"));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aCutOffCaseIsTakenOrRefusedByCause(Path file) throws IOException {
    byte[] whole = Files.readAllBytes(file);
    for (int length = 0; length < whole.length; length += 7) {
      assertThat(parser(file).feed(Arrays.copyOf(whole, length), folder).orElse("taken"))
          .isNotBlank()
          .doesNotContain("Exception");
    }
  }

  private static Parser parser(Path file) {
    return Parser.named(file.getParent().getFileName().toString());
  }
}
