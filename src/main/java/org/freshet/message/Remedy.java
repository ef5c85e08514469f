package org.freshet.message;

/**
 * What would mend a refusal or a warning. The message itself gives the advice in plain prose; the command line adds
 * this as an option, and the window as a button.
 *
 * @param label a few words in the imperative, such as "Estimate the bound"
 * @param value the setting's new value as it would be typed; empty for a switch, or if the user has to choose it
 */
public record Remedy(String label, Setting setting, String value) {
    public Remedy(String label, Setting setting) {
        this(label, setting, "");
    }
}
