package org.mcfleet.jobs;

import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.mcfleet.store.Schema;
import org.springframework.batch.integration.partition.StepExecutionRequest;
import org.springframework.integration.channel.QueueChannel;
import org.springframework.integration.core.MessagingTemplate;
import org.springframework.integration.jdbc.store.JdbcChannelMessageStore;
import org.springframework.integration.jdbc.store.channel.PostgresChannelMessageStoreQueryProvider;
import org.springframework.integration.store.MessageGroupQueue;
import org.springframework.messaging.Message;

/**
 * The queue of partitions, in the store's own database. A request stays in it until its step has
 * ended, so it is still there if its worker dies.
 */
final class PartitionChannel {
  private final QueueChannel channel;

  PartitionChannel(DataSource database) {
    JdbcChannelMessageStore messages = new JdbcChannelMessageStore(database);
    messages.setChannelMessageStoreQueryProvider(new PostgresChannelMessageStoreQueryProvider());
    messages.setTablePrefix(Schema.PREFIX);
    messages.setAllowedPatterns(
        StepExecutionRequest.class.getName(),
        "org.springframework.messaging.*",
        "org.springframework.integration.support.*",
        "java.util.HashMap",
        "java.util.UUID",
        "java.lang.*");
    messages.afterPropertiesSet();
    channel = new QueueChannel(new MessageGroupQueue(messages, "mcfleet-partitions"));
  }

  MessagingTemplate sender() {
    return new MessagingTemplate(channel);
  }

  void put(StepExecutionRequest request) {
    sender().convertAndSend(request);
  }

  /** Removes the next request that no other transaction is removing, if there is one. */
  @Nullable StepExecutionRequest take() {
    Message<?> message = channel.receive(0);
    return message == null ? null : (StepExecutionRequest) message.getPayload();
  }

  /** Drops the requests that an earlier attempt left. */
  void drain() {
    StepExecutionRequest stale = take();
    while (stale != null) {
      stale = take();
    }
  }
}
