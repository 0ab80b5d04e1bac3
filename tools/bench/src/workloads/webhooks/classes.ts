import { t } from '@mapwright/core';
import { Field } from '@mapwright/decorators';

class User {
  @Field(t.int()) id!: number;
  @Field() login!: string;
  @Field() site_admin!: boolean;
}

class Repository {
  @Field(t.int()) id!: number;
  @Field() full_name!: string;
  @Field() private!: boolean;
  @Field(t.nullable(t.string())) description!: string | null;
  @Field() owner!: User;
}

class Ticket {
  @Field(t.int()) number!: number;
  @Field() title!: string;
  @Field(t.nullable(t.string())) body!: string | null;
  @Field() user!: User;
  @Field(t.list(User)) assignees!: User[];
  @Field() created_at!: Date;
  @Field(t.nullable(t.date())) closed_at!: Date | null;
}

class Delivery {
  @Field() action!: string;
  @Field() repository!: Repository;
  @Field() sender!: User;
}

class IssueDelivery extends Delivery {
  @Field(t.literal('issues')) event!: 'issues';
  @Field() issue!: Ticket;
}

class PullRequestDelivery extends Delivery {
  @Field(t.literal('pull_request')) event!: 'pull_request';
  @Field() pull_request!: Ticket;
}

export const delivery = t.union(IssueDelivery, PullRequestDelivery);
