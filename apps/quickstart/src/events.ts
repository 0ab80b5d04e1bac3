// The parts of GitHub's webhooks that this program cares about.
import { t, type Infer } from '@mapwright/core';
import { Field } from '@mapwright/decorators';

class User {
  @Field('positive-int') id!: number;
  @Field('non-empty-string') login!: string;
}

class Repository {
  @Field() fullName!: string;
  @Field(t.url(), { key: 'html_url' }) url!: string;
}

class Label {
  @Field() name!: string;
  @Field(t.string({ pattern: /^[\da-f]{6}$/i })) color!: string;
}

class Ticket {
  @Field('positive-int') number!: number;
  @Field() title!: string;
  @Field(t.optional("'open'|'closed'")) state?: 'open' | 'closed';
  @Field(t.list(Label)) labels: Label[] = [];
  @Field() createdAt!: Date;
  @Field(t.nullable(t.date())) closedAt!: Date | null;
}

class Commit {
  @Field() message!: string;
  @Field() timestamp!: Date;
}

abstract class Delivery {
  @Field() repository!: Repository;
  @Field() sender!: User;

  abstract describe(): string;
}

class IssueEvent extends Delivery {
  @Field("'issues'") event!: 'issues';
  @Field() action!: string;
  @Field() issue!: Ticket;

  describe(): string {
    return `${this.sender.login} ${this.action} the issue "${this.issue.title}"`;
  }
}

class PullRequestEvent extends Delivery {
  @Field("'pull_request'") event!: 'pull_request';
  @Field() action!: string;
  @Field() pullRequest!: Ticket;

  describe(): string {
    return `${this.sender.login} ${this.action} the pull request "${this.pullRequest.title}"`;
  }
}

class PushEvent extends Delivery {
  @Field("'push'") event!: 'push';
  @Field() ref!: string;
  @Field(t.list(Commit)) commits!: Commit[];

  describe(): string {
    return `${this.sender.login} pushed to ${this.ref} of ${this.repository.fullName}`;
  }
}

/** The literal field `event` picks the class. */
export const WebhookEvent = t.union(IssueEvent, PullRequestEvent, PushEvent);

export type WebhookEvent = Infer<typeof WebhookEvent>;
