package splinterview.cli.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import splinterview.cli.console.Arguments;

/**
 * What the window needs from the machine, and what to tell the user who lacks it.
 *
 * @param libraryFolders where Linux keeps its shared libraries
 */
record Desktop(String system, Map<String, String> environment, List<Path> libraryFolders) {
    private static final String WITHOUT = "Only the window needs it: `splinterview interpolate FILE` works without.";

    /** A library that JavaFX loads, and its package in Debian, Fedora and Arch. */
    private record Library(String name, String file, String debian, String fedora, String arch) {}

    private static final List<Library> LIBRARIES = List.of(
            new Library("GTK 3", "libgtk-3.so.0", "libgtk-3-0", "gtk3", "gtk3"),
            new Library("Xtst", "libXtst.so.6", "libxtst6", "libXtst", "libxtst"));

    static Desktop current() {
        List<Path> folders = new ArrayList<>();
        String searched = System.getenv().getOrDefault("LD_LIBRARY_PATH", "");
        Stream.of(searched.split(":"))
                .filter(name -> !name.isEmpty())
                .forEach(name -> folders.add(Arguments.path(name)));
        for (String root : List.of("/usr/lib", "/lib", "/usr/local/lib")) {
            Stream.of("", "64", "/x86_64-linux-gnu", "/aarch64-linux-gnu")
                    .forEach(end -> folders.add(Path.of(root + end)));
        }
        return new Desktop(System.getProperty("os.name", ""), System.getenv(), folders);
    }

    private boolean isLinux() {
        return system.startsWith("Linux");
    }

    /** Why the window cannot open, if that is certain beforehand. */
    Optional<String> obstacle() {
        if (!isLinux() || !environment.getOrDefault("DISPLAY", "").isEmpty()) {
            return Optional.empty();
        }
        String wayland = environment.containsKey("WAYLAND_DISPLAY") ? "; under Wayland, the window needs XWayland" : "";
        return Optional.of("there is no display (DISPLAY is not set" + wayland + ").\n" + WITHOUT
                + missing().map(libraries -> "\nBesides, " + libraries).orElse(""));
    }

    /** Why JavaFX failed to start. */
    String explain(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        if (missing().isPresent()) {
            return missing().get() + "\n" + WITHOUT;
        }
        if (String.valueOf(root.getMessage()).contains("DISPLAY")) {
            return "there is no display at " + environment.get("DISPLAY") + ".\n" + WITHOUT;
        }
        if (String.valueOf(root.getMessage()).contains("GTK")) {
            return "GTK 3 is installed, but could not be loaded; install it again.\n" + WITHOUT;
        }
        return "the window could not be opened: " + root + "\nIf this jar was built on another kind of processor, build"
                + " it again here with `mvn package`. `splinterview interpolate FILE` needs no window.";
    }

    private Optional<String> missing() {
        List<Library> absent = LIBRARIES.stream()
                .filter(library ->
                        libraryFolders.stream().noneMatch(folder -> Files.exists(folder.resolve(library.file()))))
                .toList();
        if (!isLinux() || absent.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                String.join(" and ", absent.stream().map(Library::name).toList())
                        + (absent.size() == 1 ? " is" : " are") + " not installed. Run one of:"
                        + "\n  sudo apt-get install "
                        + String.join(" ", absent.stream().map(Library::debian).toList())
                        + "\n  sudo dnf install "
                        + String.join(" ", absent.stream().map(Library::fedora).toList())
                        + "\n  sudo pacman -S "
                        + String.join(" ", absent.stream().map(Library::arch).toList()));
    }
}
