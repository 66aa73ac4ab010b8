package syslens.eclipse;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.eclipse.lsp4e.server.ProcessStreamConnectionProvider;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Checks, without Eclipse, that the jar holds what plugin.xml names, and that its command starts the server. */
public final class PluginCheck {
    private static final String INITIALIZE =
            "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";

    private PluginCheck() {}

    public static void main(String[] arguments) throws Exception {
        Document plugin;
        try (InputStream in = ClassLoader.getSystemResourceAsStream("plugin.xml")) {
            plugin = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in);
        }
        var xpath = XPathFactory.newInstance().newXPath();
        var paths = (NodeList) xpath.evaluate("//@path", plugin, XPathConstants.NODESET);
        for (int i = 0; i < paths.getLength(); i++) {
            String path = paths.item(i).getNodeValue();
            require(ClassLoader.getSystemResource(path) != null, "The jar lacks " + path);
        }
        var provider = Class.forName(xpath.evaluate("//server/@class", plugin))
                .asSubclass(ProcessStreamConnectionProvider.class)
                .getConstructor()
                .newInstance();
        String answer = initialize(provider.recordedCommands());
        require(answer.contains("\"hoverProvider\":true"), "The server answered: " + answer);
        System.out.println("The Eclipse plug-in is complete, and its command starts the server.");
    }

    private static String initialize(List<String> command) throws Exception {
        Process server = new ProcessBuilder(command).start();
        try (OutputStream out = server.getOutputStream()) {
            out.write(("Content-Length: " + INITIALIZE.length() + "\r\n\r\n" + INITIALIZE)
                    .getBytes(StandardCharsets.UTF_8));
        }
        return new String(server.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new AssertionError(message);
        }
    }
}
