package syslens.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import syslens.testing.Mutations;

/** The server as a process of its own, over real pipes. */
class ProcessTest {
    private static final String MODEL = """
            param k = 1 in [0, 3]
            damping = 1
            system plant {
              A = [0 k+1; -2 -damping]
              B = [0; 1]
              C = [1 0]
            }
            Phi = expm(plant, 0.5)
            R = resolvent(plant)
            M = (1:30)' * (1:30) + damping
            twice = Phi * Phi
            assert trace(twice) < 2
            """;

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stopProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private Process launch() throws IOException {
        Process server = new ProcessBuilder(
                        tool("java"),
                        "-Xmx512m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "syslens.cli.Main",
                        "lsp",
                        "--stdio")
                .redirectError(folder.resolve("log" + started.size()).toFile())
                .start();
        started.add(server);
        return server;
    }

    private static Editor editorOf(Process server) {
        return new Editor(
                server.getInputStream(),
                server.getOutputStream(),
                server.onExit().thenApply(Process::exitValue));
    }

    @Test
    void theServerExitsWhenItsEditorDiesThoughItsInputStaysOpen() throws IOException {
        // Any process that waits will do as the editor, and an idle server is one on every platform.
        Process parent = launch();
        try (Editor editor = editorOf(launch())) {
            editor.initialize("{capabilities: {}, processId: " + parent.pid() + "}");
            new Buffer(editor, "x = nothing\n" + Buffer.ENDLESS).awaitDiagnostics("unknown-name");
            parent.destroyForcibly();
            assertEquals(1, editor.exitStatus());
        }
    }

    @Test
    void randomActionsGetOneAnswerEachEndLikeAFreshEvaluationAndLeaveMemoryFlat() throws IOException {
        Process server = launch();
        try (Editor editor = editorOf(server)) {
            editor.initialize(Editor.RICH);
            Buffer buffer = new Buffer(editor, MODEL);
            Random random = new Random(8);
            act(editor, buffer, random, 500);
            long before = liveBytes(server);
            act(editor, buffer, random, Mutations.rounds(2000));
            long growth = liveBytes(server) - before;
            assertTrue(growth < 4 << 20, "The live heap grew by " + growth + " bytes");

            editor.request("shutdown", List.of()).result();
            editor.tell("exit", List.of());
            assertEquals(0, editor.exitStatus());
        }
        assertFalse(
                Files.readString(folder.resolve("log0")).contains("\tat "), Files.readString(folder.resolve("log0")));
    }

    /** Acts in bursts, after each of which the results must be those of a document that has no history. */
    private static void act(Editor editor, Buffer buffer, Random random, int actions) {
        for (int burst = 0; burst < actions / 50; burst++) {
            List<Editor.Call> calls = new ArrayList<>();
            buffer.replace(0, buffer.text().length(), MODEL);
            for (int i = 0; i < 50; i++) {
                actOnce(editor, buffer, random, calls);
            }
            for (Editor.Call call : calls) {
                assertTrue(
                        !call.await().at("error").isPresent() || call.errorCode() == -32800,
                        call.await().toString());
            }
            Buffer fresh = new Buffer(editor, "untitled:fresh.sys", buffer.text());
            assertEquals(
                    fresh.command("evaluateFile").result(),
                    buffer.command("evaluateFile").result(),
                    buffer.text());
            assertEquals(
                    fresh.command("results").result(), buffer.command("results").result(), buffer.text());
            fresh.close();
        }
    }

    private static void actOnce(Editor editor, Buffer buffer, Random random, List<Editor.Call> calls) {
        int offset = random.nextInt(buffer.text().length());
        switch (random.nextInt(12)) {
            case 0 ->
                buffer.replace(
                        offset, offset + random.nextInt(2), String.valueOf("()[;+'k \n".charAt(random.nextInt(9))));
            case 1, 2, 3 -> {
                Matcher digit = Pattern.compile("(?<![\\d:])\\d(?!\\d)").matcher(buffer.text());
                if (digit.find(offset)) {
                    buffer.replace(digit.start(), digit.end(), String.valueOf(random.nextInt(10)));
                }
            }
            case 4, 5 -> buffer.save();
            case 6, 7, 8 -> calls.add(buffer.request("hover", "position", buffer.position(offset)));
            case 9 -> calls.add(buffer.command("results", "overrides", Map.of("k", "0." + random.nextInt(1000))));
            case 10 ->
                calls.add(
                        random.nextInt(4) == 0
                                ? buffer.command("cancel")
                                : buffer.request("completion", "position", buffer.position(offset)));
            default ->
                calls.stream()
                        .skip(Math.max(0, calls.size() - 1 - random.nextInt(3)))
                        .findFirst()
                        .ifPresent(editor::cancel);
        }
    }

    /** The size of the objects that survive a full collection. */
    private static long liveBytes(Process server) throws IOException {
        Process histogram =
                new ProcessBuilder(tool("jcmd"), String.valueOf(server.pid()), "GC.class_histogram").start();
        Matcher total = Pattern.compile("Total +\\d+ +(\\d+)")
                .matcher(new String(histogram.getInputStream().readAllBytes(), UTF_8));
        assertTrue(total.find());
        return Long.parseLong(total.group(1));
    }
}
