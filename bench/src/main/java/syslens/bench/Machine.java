package syslens.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** What Linux says of the hardware and of a process. */
final class Machine {
    private Machine() {}

    static String describe() throws IOException {
        String flags = field("/proc/cpuinfo", "flags").orElse("");
        return String.format(
                Locale.ROOT,
                "%s%s, %d cores, %.0f GB, %s %s, Java %s; load average %s over 15 minutes",
                field("/proc/cpuinfo", "model name").orElse("an unnamed processor"),
                flags.contains("avx512f") ? " (AVX-512)" : flags.contains("avx2") ? " (AVX2)" : "",
                Runtime.getRuntime().availableProcessors(),
                bytes("/proc/meminfo", "MemTotal") / 1e9,
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"),
                Files.readString(Path.of("/proc/loadavg")).split(" ")[2]);
    }

    static long residentBytes(ProcessHandle process) throws IOException {
        return bytes("/proc/" + process.pid() + "/status", "VmRSS");
    }

    static long peakResidentBytes(ProcessHandle process) throws IOException {
        return bytes("/proc/" + process.pid() + "/status", "VmHWM");
    }

    private static long bytes(String file, String name) throws IOException {
        return 1024 * Long.parseLong(field(file, name).orElseThrow().replace(" kB", ""));
    }

    private static Optional<String> field(String file, String name) throws IOException {
        return Files.readAllLines(Path.of(file)).stream()
                .filter(line -> line.startsWith(name))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }
}
