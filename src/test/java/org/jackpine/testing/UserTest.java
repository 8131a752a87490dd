package org.jackpine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import net.jqwik.api.lifecycle.AfterProperty;
import org.junit.jupiter.api.AfterEach;

/** A test with a working folder of its own. */
public abstract class UserTest {
    protected final Folder folder = new Folder();

    @AfterEach
    @AfterProperty
    public void removeFolder() throws IOException {
        folder.close();
    }

    /** Checks a mean over replicates against theory, to 4.5 standard errors. */
    protected static void assertMean(double found, double mean, double variance, int replicates) {
        assertThat(found).isCloseTo(mean, within(4.5 * Math.sqrt(variance / replicates) + 1e-9));
    }
}
