package org.jackpine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jackpine.testing.Folder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualLinksTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)");

    @ParameterizedTest
    @MethodSource("org.jackpine.ManualIT#pages")
    void everyLinkLeadsToAPageAndItsHeading(Path page) {
        LINK.matcher(Folder.read(page)).results().forEach(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as(page + " links to it").exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as(page + " links to " + target).contains(link.group(2));
            }
        });
    }

    @Test
    void theReadmeLeadsToEveryPage() {
        assertThat(Folder.read(Path.of("README.md")))
                .contains(ManualIT.pages()
                        .filter(page -> page.startsWith("docs"))
                        .map(page -> "(docs/" + page.getFileName())
                        .toList());
    }

    private static List<String> anchors(Path page) {
        return HEADING.matcher(Folder.read(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}
