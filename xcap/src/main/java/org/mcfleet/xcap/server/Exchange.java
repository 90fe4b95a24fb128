package org.mcfleet.xcap.server;

import java.io.IOException;
import java.util.function.IntConsumer;
import org.eclipse.jetty.http.HttpException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.mcfleet.validator.Xml;

/**
 * One request, which gets one reply whatever is thrown in making it.
 *
 * @param counter takes the reply's status
 */
record Exchange(
    Request request, Response response, Callback callback, Faults faults, IntConsumer counter) {
  private static final long LONGEST_IGNORED_BODY = 4L * Xml.SIZE_LIMIT;

  /** Makes a reply. Only reading the request's body throws an {@link IOException}. */
  interface Work {
    Reply reply() throws IOException, InterruptedException;
  }

  void answerIn(Lane lane, Work work) {
    lane.enter(() -> answer(work), () -> answer(faults::busy));
  }

  void answer(Work work) {
    Reply reply;
    try {
      reply = work.reply();
    } catch (IOException e) {
      reply = Reply.text(HttpStatus.BAD_REQUEST_400, "The request's body did not arrive whole.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      reply = Reply.unavailable("The server is stopping.");
    } catch (RuntimeException | Error e) {
      reply = replyTo(e);
    }
    send(reply);
  }

  Reply replyTo(Throwable thrown) {
    return thrown instanceof HttpException bad && HttpStatus.isClientError(bad.getCode())
        ? Reply.text(bad.getCode(), "The request cannot be read.")
        : faults.reply(request, thrown);
  }

  /** Most clients hear a refusal only if they are let finish sending. No thread waits for that. */
  void send(Reply reply) {
    Callback done = Callback.from(reply::done, callback);
    try {
      counter.accept(reply.status());
      long length = request.getLength();
      if (length > 0
          && length <= LONGEST_IGNORED_BODY
          && !request.getHeaders().contains(HttpHeader.EXPECT)) {
        Content.Source.consumeAll(
            request,
            Callback.from(
                () -> reply.send(response, done),
                cutShort -> reply.with(HttpHeader.CONNECTION, "close").send(response, done)));
      } else {
        if (!request.consumeAvailable()) {
          reply.with(HttpHeader.CONNECTION, "close");
        }
        reply.send(response, done);
      }
    } catch (RuntimeException | Error e) {
      done.failed(e);
    }
  }
}
