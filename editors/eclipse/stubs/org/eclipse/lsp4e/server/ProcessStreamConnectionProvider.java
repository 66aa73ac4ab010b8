package org.eclipse.lsp4e.server;

import java.util.List;

/**
 * Stands in for LSP4E's class of this name, which no Maven repository holds, so that the plug-in can be compiled and
 * checked. It is left out of the jar.
 */
public abstract class ProcessStreamConnectionProvider {
    private List<String> commands = List.of();

    protected ProcessStreamConnectionProvider() {}

    public void setCommands(List<String> commands) {
        this.commands = commands;
    }

    /** The command line that LSP4E would run. */
    public List<String> recordedCommands() {
        return commands;
    }
}
