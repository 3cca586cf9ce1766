package dev.relevo.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip, a clone of the last commit, and a program that depends on the installed library. */
class InstallIT {
  private static final String UNPACK =
      "unzip -q \"$project\"/target/relevo-*.zip; mv relevo-* 'my relevo'\n";
  private static final String MAVEN = "mvn --batch-mode --quiet ";

  @TempDir Path folder;

  @Test
  void theZipWorksReadOnlyAndThroughALink() throws Exception {
    // Root may write anywhere, so the test also looks that nothing was.
    String output =
        Tool.shell(
            folder,
            UNPACK
                + """
        chmod -R a-w 'my relevo'; find 'my relevo' >before
        ln -s 'my relevo/bin/relevo' link
        XDG_CACHE_HOME=$PWD/cache ./link -q --preset blob-island --size 24x16 -o map.txt
        find 'my relevo' | cmp - before; chmod -R u+w 'my relevo'
        find cache -name classes.jsa | wc -l; head -n 1 map.txt
        """);
    assertThat(output).isEqualTo("1\n24 16\n");
  }

  @Test
  void theManPageAndTheCompletionKnowTheFlags() throws Exception {
    String page =
        Tool.shell(
            folder, UNPACK + "groff -man -ww -Tascii -P-cbou 'my relevo/share/man/man1/relevo.1'");
    assertThat(page)
        .contains("--mesh-error E", "relevo verify maps.lock --update")
        .doesNotContain("warning:");
    String offers =
        Tool.run(
            folder,
            List.of(
                "bash",
                "-c",
                """
        . 'my relevo/share/bash-completion/completions/relevo'
        offer() { COMP_WORDS=(relevo "$@"); COMP_CWORD=$#; _relevo; echo "${COMPREPLY[*]}"; }
        offer side; offer batch --mani; offer a.spec --tar; offer --preset cont
        """));
    assertThat(offers).isEqualTo("sideview\n--manifest\n--target\ncontinent\n");
  }

  @Test
  void aCloneMakesAMapBuildsTheSameBytesAsAnotherAndServesAsALibrary() throws Exception {
    Tool.shell(
        folder,
        """
        git clone -q "file://$project" first
        (cd first && bin/relevo generate --preset continent -o map.png && [ -s map.png ])
        (umask 002; git clone -q "file://$project" second; cd second; TZ=Asia/Tokyo %1$s -Dmaven.test.skip=true package)
        # The user's own repository lends its downloads, and gets no copy of Relevo.
        mkdir -p repository/dev
        for group in '%2$s'/*; do [ "${group##*/}" = dev ] || ln -s "$group" repository/; done
        (cd first && %1$s -Dmaven.repo.local=../repository -Dmaven.test.skip=true install)
        for file in first/target/relevo*.jar first/target/relevo*.zip; do cmp "$file" "second/${file#first/}"; done
        cd first/examples/game
        %1$s -Dmaven.repo.local=../../../repository compile exec:java
        cd ../../..; find repository -maxdepth 1 -type l -delete
        """
            .formatted(MAVEN, System.getProperty("localRepository")));
    assertThat(folder.resolve("first/examples/game/target/level.tmx"))
        .content()
        .contains("<tileset");
  }
}
