package syslens.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import syslens.eval.builtin.Builtin;
import syslens.eval.functions.Library;

/** Uses Syslens as a user would, so that the classes and lambdas that it loads can go into a {@link ClassArchive}. */
final class Rehearsal {
    private Rehearsal() {}

    /** Works in the folder that the one argument names. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Path.of(arguments[0]);
        Path model = writeModel(folder);
        ScriptedEditor.visit(model);
        run("eval", "--timings", model.toString());
        run("eval", "--json", model.toString());
        run("check", model.toString());
        run("fmt", "--check", model.toString());
        List<String> examples = new ArrayList<>(List.of("eval"));
        for (Builtin builtin : Library.all()) {
            examples.add(Files.writeString(folder.resolve(examples.size() + ".sys"), builtin.example())
                    .toString());
        }
        run(examples.toArray(String[]::new));
        System.exit(Main.FINE);
    }

    static Path writeModel(Path folder) throws IOException {
        try (InputStream text = Objects.requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.sys"))) {
            return Files.write(folder.resolve("rehearsal.sys"), text.readAllBytes());
        }
    }

    private static void run(String... arguments) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(arguments, nowhere, nowhere);
    }
}
