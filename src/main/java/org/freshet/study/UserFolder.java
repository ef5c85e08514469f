package org.freshet.study;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Where this user's window state and unsaved work are kept between runs. */
public final class UserFolder {
    private UserFolder() {}

    /** The platform's usual place, unless the property {@code freshet.home} or FRESHET_HOME names another. */
    public static Path find() {
        String chosen = System.getProperty("freshet.home");
        return chosen != null
                ? Path.of(chosen)
                : on(System.getProperty("os.name"), System.getenv(), System.getProperty("user.home"));
    }

    static Path on(String system, Map<String, String> environment, String userHome) {
        Function<String, Optional<Path>> variable = name -> Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
        Path home = variable.apply("HOME").orElse(Path.of(userHome));
        Path usual;
        if (system.startsWith("Windows")) {
            usual = variable.apply("LOCALAPPDATA").orElse(home).resolve("Freshet");
        } else if (system.startsWith("Mac")) {
            usual = home.resolve("Library/Application Support/Freshet");
        } else {
            usual = variable.apply("XDG_STATE_HOME")
                    .orElse(home.resolve(".local/state"))
                    .resolve("freshet");
        }
        return variable.apply("FRESHET_HOME").orElse(usual);
    }
}
