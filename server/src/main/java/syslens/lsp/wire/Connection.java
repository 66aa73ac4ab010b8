package syslens.lsp.wire;

import com.google.gson.JsonElement;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;

/** Joins a {@link Router} to a pair of streams. */
public final class Connection {
    private final Router router;
    private final RemoteEndpoint remote;
    private final StreamMessageProducer reader;

    public Connection(Router router, InputStream in, OutputStream out) {
        MessageJsonHandler json = new MessageJsonHandler(Map.of()) {
            @Override
            public JsonRpcMethod getJsonRpcMethod(String name) {
                JsonRpcMethod known = router.methods().getOrDefault(name, super.getJsonRpcMethod(name));
                return known == null ? JsonRpcMethod.request(name, JsonElement.class) : known;
            }
        };
        this.router = router;
        var writer = new StreamMessageConsumer(new BufferedOutputStream(out), json);
        this.remote = new RemoteEndpoint(writer, router);
        this.reader = new StreamMessageProducer(new BufferedInputStream(in), json, remote) {
            @Override
            protected void fireError(Throwable unreadable) {
                var response = new ResponseMessage();
                response.setError(Failures.of(ResponseErrorCode.ParseError, "The message is not framed JSON-RPC.")
                        .getResponseError());
                writer.consume(response);
            }
        };
        json.setMethodProvider(remote);
        remote.setJsonHandler(json);
    }

    /** The other end. Answers to requests arrive as Gson elements. */
    public Endpoint remote() {
        return remote;
    }

    /** Serves until the session is ended or the input is, and returns the exit status. */
    public int serve() {
        Runnable read = () -> {
            Failures.logging(() -> reader.listen(remote));
            router.exit();
        };
        Workers.threads("messages").newThread(read).start();
        return router.exitStatus().join();
    }
}
