package splinterview.cli;

import java.lang.reflect.Method;
import java.util.logging.Logger;

/** Silences two warnings about how JavaFX is built and packaged, on which no user can act. */
final class Quiet {
    /** Held, since a logger that is collected loses its filter. */
    private static final Logger JAVAFX = Logger.getLogger("javafx");

    private static final int FIRST_JAVA_THAT_WARNS = 24;

    private Quiet() {}

    static void startUp() {
        // JavaFX prefers the module path, which a single jar cannot offer.
        JAVAFX.setFilter(record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
        if (Runtime.version().feature() >= FIRST_JAVA_THAT_WARNS) {
            allowUnsafeMemory();
        }
    }

    /**
     * JavaFX's rasteriser uses sun.misc.Unsafe. The proper remedy, --sun-misc-unsafe-memory-access=allow, cannot go in a
     * manifest and stops Java 17 from starting, so this marks the warning as already given.
     */
    private static void allowUnsafeMemory() {
        try {
            Method warned = Class.forName("sun.misc.Unsafe").getDeclaredMethod("trySetMemoryAccessWarned");
            warned.setAccessible(true);
            warned.invoke(null);
        } catch (ReflectiveOperationException | RuntimeException changed) {
            JAVAFX.fine("this Java may warn about sun.misc.Unsafe: " + changed);
        }
    }
}
