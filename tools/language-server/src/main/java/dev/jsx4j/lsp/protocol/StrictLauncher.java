package dev.jsx4j.lsp.protocol;

import com.google.gson.JsonParseException;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.Reader;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** Connects a session to an editor, and answers wrong requests with the codes of LSP 3.17 where lsp4j does not. */
final class StrictLauncher extends LSPLauncher.Builder<LanguageClient> {
    private final Session session;

    StrictLauncher(Session session) {
        this.session = session;
        setLocalService(session);
        setRemoteInterface(LanguageClient.class);
        validateMessages(true);
    }

    /** Text that is no message at all gets an answer too, with no id. */
    @Override
    protected MessageJsonHandler createJsonHandler() {
        return new MessageJsonHandler(getSupportedMethods()) {
            @Override
            public Message parseMessage(Reader input) {
                try {
                    return super.parseMessage(input);
                } catch (JsonParseException e) {
                    throw new MessageIssueException(
                            new RequestMessage(),
                            new MessageIssue(
                                    "This is not a JSON-RPC message.", ResponseErrorCode.ParseError.getValue(), e));
                }
            }
        };
    }

    @Override
    protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
        MessageConsumer out = new StreamMessageConsumer(output, json);
        RemoteEndpoint endpoint =
                new RemoteEndpoint(out, ServiceEndpoints.toEndpoint(localServices), StrictLauncher::responseTo) {
                    @Override
                    protected void handleRequest(RequestMessage request) {
                        JsonRpcMethod method = json.getJsonRpcMethod(request.getMethod());
                        ResponseError refusal = session.refusalOf(request.getMethod());
                        if (refusal == null && (method == null || method.isNotification())) {
                            refusal = unsupported();
                        } else if (refusal == null
                                && method.getParameterTypes().length > 0
                                && request.getParams() == null) {
                            refusal = new ResponseError(
                                    ResponseErrorCode.InvalidParams, "The parameters are missing.", null);
                        }
                        if (refusal == null) {
                            super.handleRequest(request);
                        } else {
                            out.consume(createErrorResponseMessage(request, refusal));
                        }
                    }

                    @Override
                    protected void handleRequestIssues(RequestMessage request, List<MessageIssue> issues) {
                        ResponseErrorCode code = request.getMethod() == null
                                ? ResponseErrorCode.InvalidRequest
                                : ResponseErrorCode.InvalidParams;
                        boolean isJson = issues.stream().noneMatch(issue -> isMalformed(issue.getCause()));
                        String message =
                                issues.stream().map(MessageIssue::getText).collect(Collectors.joining(" "));
                        out.consume(createErrorResponseMessage(
                                request,
                                new ResponseError(isJson ? code : ResponseErrorCode.ParseError, message, null)));
                    }
                };
        json.setMethodProvider(endpoint);
        endpoint.setJsonHandler(json);
        return endpoint;
    }

    private static boolean isMalformed(@Nullable Throwable failure) {
        return failure != null
                && (failure instanceof MalformedJsonException
                        || failure instanceof EOFException
                        || isMalformed(failure.getCause()));
    }

    /** lsp4j would send a stack trace, even for a method that this server never claimed to have. */
    private static ResponseError responseTo(Throwable failure) {
        if (failure instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        } else if (failure instanceof UnsupportedOperationException) {
            return unsupported();
        }
        return failure.getCause() != null
                ? responseTo(failure.getCause())
                : new ResponseError(ResponseErrorCode.InternalError, Worker.explain(failure), null);
    }

    private static ResponseError unsupported() {
        return new ResponseError(ResponseErrorCode.MethodNotFound, "jsx4j does not support this request.", null);
    }
}
