package splinterview.ui.desktop;

import java.util.ArrayList;
import java.util.List;

/** The options that make the window's own Java process start and respond sooner. A Java that lacks one ignores it. */
public final class JavaOptions {
    /**
     * With the usual thresholds, the optimising compiler takes a quarter of all processor time in the first seconds, for
     * code that has then stopped running. The loops of a search reach these thresholds at once.
     */
    private static final List<String> EVERYWHERE = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:-PrintWarnings",
            "-XX:Tier4InvocationThreshold=50000",
            "-XX:Tier4MinInvocationThreshold=6000",
            "-XX:Tier4CompileThreshold=150000",
            "-XX:Tier4BackEdgeThreshold=400000");

    /**
     * On a busy core the compilers get a fifth of the time, so they neither hold up a frame nor starve. The priority is
     * a nice value, and would mean something else on another system.
     */
    private static final List<String> ON_LINUX = List.of("-XX:ThreadPriorityPolicy=1", "-XX:CompilerThreadPriority=6");

    private JavaOptions() {}

    public static List<String> ofWindow() {
        List<String> options = new ArrayList<>(EVERYWHERE);
        if (System.getProperty("os.name", "").startsWith("Linux")) {
            options.addAll(ON_LINUX);
        }
        return options;
    }
}
