// Written by `npm run openapi`.
export interface paths {
    "/sessions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign in with a password
         * @description Needs no token.
         */
        post: operations["signIn"];
        /**
         * Sign out on every device, in every role
         * @description Needs a token.
         */
        delete: operations["signOutEverywhere"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sessions/current": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /**
         * Sign out here
         * @description Needs a token.
         */
        delete: operations["signOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My account
         * @description Needs a token.
         */
        get: operations["getMe"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change my profile
         * @description Needs a token.
         */
        patch: operations["editMe"];
        trace?: never;
    };
    "/me/change-password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change my password, and sign out elsewhere
         * @description Needs a token.
         */
        post: operations["changePassword"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Up to 10 records of each kind that my roles let me see
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["findRecords"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/review-queues": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Every review queue, with its count and waiting time
         * @description Roles: reviewer, finance, admin.
         */
        get: operations["listReviewQueues"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/review-queues/{queue}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What waits in a queue, oldest first
         * @description Roles: reviewer, admin.
         */
        get: operations["listReviewQueueItems"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/review-queues/{queue}/take": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Have an item to myself for a while: the one named, else the oldest free one, else null
         * @description Roles: reviewer, admin.
         */
        post: operations["takeReviewItem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/review-queues/{queue}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put an item back
         * @description Roles: reviewer, admin.
         */
        post: operations["releaseReviewItem"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/timelines/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who did what to any record, and why, oldest first
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listTimelineEntries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Look up stores
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listStores"];
        put?: never;
        /**
         * List a store that has no owner yet
         * @description Roles: reviewer, admin.
         */
        post: operations["enterUnownedStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A store
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getStore"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve this store
         * @description Roles: reviewer, admin.
         */
        post: operations["approveStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject this store
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve several stores
         * @description Roles: reviewer, admin.
         */
        post: operations["approveStores"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject several stores for one reason
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectStores"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/move-pin": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Put right the location of a store, or of its change, while it is in review
         * @description Roles: reviewer, admin.
         */
        post: operations["moveStorePin"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/suspend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Suspend a store, which closes its orders
         * @description Roles: reviewer, admin.
         */
        post: operations["suspendStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/reinstate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Lift a suspension
         * @description Roles: reviewer, admin.
         */
        post: operations["reinstateStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bindings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Binding requests
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listBindings"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bindings/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A binding request
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getBinding"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bindings/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve this binding
         * @description Roles: reviewer, admin.
         */
        post: operations["approveBinding"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bindings/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject this binding
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectBinding"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bindings/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve several bindings
         * @description Roles: reviewer, admin.
         */
        post: operations["approveBindings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bindings/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject several bindings for one reason
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectBindings"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Transfers
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listTransfers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/transfers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A transfer
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getTransfer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/transfers/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve this transfer
         * @description Roles: reviewer, admin.
         */
        post: operations["approveTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/transfers/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject this transfer
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/transfers/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve several transfers
         * @description Roles: reviewer, admin.
         */
        post: operations["approveTransfers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/transfers/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject several transfers for one reason
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectTransfers"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/locations/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The place in a map's link, its share text, or a pair of numbers
         * @description Roles: reviewer, admin.
         */
        post: operations["previewLocation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/locations/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The places that fit an address, the best first, where the operator has set up a search
         * @description Roles: reviewer, admin.
         */
        post: operations["searchAddress"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/locations/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The reasons to doubt a location, which keep nobody from using it
         * @description Roles: reviewer, admin.
         */
        post: operations["checkLocation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Look up paid orders
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listOrders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An order
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getOrder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/progress": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Slots, tasks and results of an order that has opened
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getOrderProgress"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve this order
         * @description Roles: reviewer, admin.
         */
        post: operations["approveOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject this order
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve several orders
         * @description Roles: reviewer, admin.
         */
        post: operations["approveOrders"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject several orders for one reason
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectOrders"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close an open order
         * @description Roles: reviewer, admin.
         */
        post: operations["closeOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/campaigns/{id}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close the open orders of a campaign
         * @description Roles: reviewer, admin.
         */
        post: operations["closeCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/messages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A task's conversation, oldest first. Staff can read it only during a dispute
         * @description Roles: reviewer, admin.
         */
        get: operations["listMessages"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/influencers/{id}/posts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The posts that an influencer has been paid for, with their reviews, newest first
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listPastPosts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve this task
         * @description Roles: reviewer, admin.
         */
        post: operations["approveTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject this task
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve several tasks
         * @description Roles: reviewer, admin.
         */
        post: operations["approveTasks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject several tasks for one reason
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectTasks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/request-changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for changes to the content
         * @description Roles: reviewer, admin.
         */
        post: operations["requestChanges"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/approve-draft": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a draft
         * @description Roles: reviewer, admin.
         */
        post: operations["approveDraft"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/request-draft-changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask for another draft
         * @description Roles: reviewer, admin.
         */
        post: operations["requestDraftChanges"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/pick": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give an applicant a slot, where the platform picks
         * @description Roles: reviewer, admin.
         */
        post: operations["pickTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/decline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Decline an applicant, where the platform picks
         * @description Roles: reviewer, admin.
         */
        post: operations["declineTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End a dispute; not for whoever reviewed the task
         * @description Roles: reviewer, admin.
         */
        post: operations["resolveDispute"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/confirm-takedown": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm that content was taken down early
         * @description Roles: reviewer, admin.
         */
        post: operations["confirmTakedown"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/dismiss-takedown": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Dismiss a take-down report
         * @description Roles: reviewer, admin.
         */
        post: operations["dismissTakedown"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/confirm-results": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm that the screenshots show the reported results
         * @description Roles: reviewer, admin.
         */
        post: operations["confirmResults"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/dismiss-results": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Say that they do not. It costs the influencer nothing
         * @description Roles: reviewer, admin.
         */
        post: operations["dismissResults"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/uphold-store-report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Uphold a report on the store, which cancels the task with no penalty
         * @description Roles: reviewer, admin.
         */
        post: operations["upholdStoreReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/dismiss-store-report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Dismiss a report on the store, which lets the deadline run on
         * @description Roles: reviewer, admin.
         */
        post: operations["dismissStoreReport"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept content in the place of a suspended merchant, which pays the influencer
         * @description Roles: reviewer, admin.
         */
        post: operations["acceptTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a task, with no penalty
         * @description Roles: reviewer, admin.
         */
        post: operations["cancelTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/correct-link": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a short link with the full one that it leads to
         * @description Roles: reviewer, admin.
         */
        post: operations["correctLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/channels": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Channels
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listChannels"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/channels/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A channel
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getChannel"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/channels/{id}/revoke": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take back the approval of a channel, which frees its profile
         * @description Roles: reviewer, admin.
         */
        post: operations["revokeChannel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/channels/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve this channel
         * @description Roles: reviewer, admin.
         */
        post: operations["approveChannel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/channels/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject this channel
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectChannel"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/channels/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve several channels
         * @description Roles: reviewer, admin.
         */
        post: operations["approveChannels"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/channels/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject several channels for one reason
         * @description Roles: reviewer, admin.
         */
        post: operations["rejectChannels"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Look up accounts by phone, e-mail or nickname
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listAccounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An account
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/suspend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Suspend an account, and sign it out
         * @description Roles: admin.
         */
        post: operations["suspendAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/reinstate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Lift a suspension
         * @description Roles: admin.
         */
        post: operations["reinstateAccount"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/change-phone": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Replace a lost phone, with a change_phone code that the person had sent to the new one
         * @description Roles: admin.
         */
        post: operations["replaceLostPhone"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/standing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An influencer's credit, rating and running tasks
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getStanding"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/credit-changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Every change of an influencer's credit
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listCreditChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/credit-changes/{id}/reverse": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reverse a change of credit
         * @description Roles: admin.
         */
        post: operations["reverseCreditChange"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/money": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Everywhere that an account's money is now
         * @description Roles: finance, admin, support.
         */
        get: operations["getMoneyOverview"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/money/withdrawals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An account's withdrawals, newest first
         * @description Roles: finance, admin, support.
         */
        get: operations["listWithdrawalsOfAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/money/top-ups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An account's top-ups, newest first
         * @description Roles: finance, admin, support.
         */
        get: operations["listTopUpsOfAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/money/entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The entries of one of an account's wallets, newest first
         * @description Roles: finance, admin, support.
         */
        get: operations["listEntriesOfAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me/totp": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Get a secret for my authenticator app
         * @description Needs a token.
         */
        post: operations["startTotp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me/totp/confirm": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Turn my authenticator on, with its first code
         * @description Needs a token.
         */
        post: operations["confirmTotp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/staff": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Staff
         * @description Roles: reviewer, finance, admin.
         */
        get: operations["listStaff"];
        put?: never;
        /**
         * Create a member of staff
         * @description Roles: admin.
         */
        post: operations["createStaff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/staff/{id}/roles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set a colleague's roles
         * @description Roles: admin.
         */
        put: operations["assignStaffRoles"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/staff/{id}/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set a colleague's password, and remove their authenticator
         * @description Roles: admin.
         */
        put: operations["assignStaffPassword"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/field-reps": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Field reps and their territories
         * @description Roles: reviewer, finance, admin.
         */
        get: operations["listFieldReps"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/field-reps/bonuses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each field rep's bonus for a month
         * @description Roles: finance, admin.
         */
        get: operations["getBonusReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/field-reps/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Give a member of staff a territory; an empty one ends it
         * @description Roles: admin.
         */
        put: operations["assignTerritory"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Withdrawals
         * @description Roles: finance, admin.
         */
        get: operations["listWithdrawals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals/totals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * How many withdrawals are not yet paid, and their sum
         * @description Roles: finance, admin.
         */
        get: operations["getWithdrawalTotals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A withdrawal
         * @description Roles: finance, admin.
         */
        get: operations["getWithdrawal"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a withdrawal for payout
         * @description Roles: finance, admin.
         */
        post: operations["approveWithdrawal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve several withdrawals, each by the rules of a single approval
         * @description Roles: finance, admin.
         */
        post: operations["approveWithdrawals"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject a withdrawal, and return the money
         * @description Roles: finance, admin.
         */
        post: operations["rejectWithdrawal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals/{id}/stop": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Stop trying an Alipay transfer. The money is returned once Alipay says that it made none
         * @description Roles: finance, admin.
         */
        post: operations["stopWithdrawal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals/{id}/mark-paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that the bank paid a line of a batch
         * @description Roles: finance, admin.
         */
        post: operations["markWithdrawalPaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/withdrawals/{id}/mark-failed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that a line failed or bounced, and return the money
         * @description Roles: finance, admin.
         */
        post: operations["markWithdrawalFailed"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payout-batches": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Payout batches
         * @description Roles: finance, admin.
         */
        get: operations["listPayoutBatches"];
        put?: never;
        /**
         * Put up to 1,000 approved bank withdrawals that are not on hold into a batch
         * @description Roles: finance, admin.
         */
        post: operations["makePayoutBatch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payout-batches/{id}/mark-paid": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that the bank paid every line of a batch that is neither marked nor on hold
         * @description Roles: finance, admin.
         */
        post: operations["markBatchPaid"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/top-ups": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Top-ups
         * @description Roles: finance, admin.
         */
        get: operations["listTopUps"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/top-ups/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A top-up
         * @description Roles: finance, admin.
         */
        get: operations["getTopUp"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/incidents": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Refunds, chargebacks, unclear payouts and other money that needs a decision
         * @description Roles: finance, admin.
         */
        get: operations["listIncidents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/incidents/{id}/resolve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that an incident has been dealt with
         * @description Roles: finance, admin.
         */
        post: operations["resolveIncident"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/incidents/{id}/book": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give a won chargeback back to the merchant, or make an old loss their debt, and resolve the incident
         * @description Roles: finance, admin.
         */
        post: operations["bookIncident"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vouchers/bank-transfers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Enter a merchant's bank transfer, for a colleague to confirm
         * @description Roles: finance, admin.
         */
        post: operations["enterBankTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vouchers/adjustments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Enter a correction of a balance, for a colleague to approve
         * @description Roles: finance, admin.
         */
        post: operations["enterAdjustment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vouchers/write-offs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Enter the write-off of a debt, or of part of it, for a colleague to approve
         * @description Roles: finance, admin.
         */
        post: operations["enterWriteOff"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vouchers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Bank transfers, adjustments and write-offs
         * @description Roles: finance, admin.
         */
        get: operations["listVouchers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vouchers/{id}/approve": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Approve a colleague's voucher, which posts it
         * @description Roles: finance, admin.
         */
        post: operations["approveVoucher"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/vouchers/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Reject a voucher
         * @description Roles: finance, admin.
         */
        post: operations["rejectVoucher"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoice-queue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The requests for an invoice that wait for finance, oldest first
         * @description Roles: finance, admin.
         */
        get: operations["listInvoiceQueue"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Invoices and requests for them, newest first
         * @description Roles: finance, admin.
         */
        get: operations["listInvoices"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An invoice, or the request for it
         * @description Roles: finance, admin.
         */
        get: operations["getInvoice"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The PDF of an invoice that has been issued, as a file to save
         * @description Roles: finance, admin.
         */
        get: operations["getInvoicePdf"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/issue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Attach the issued invoice: its PDF as the body, and its number
         * @description Roles: finance, admin.
         */
        post: operations["issueInvoice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/reject": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Refuse a request, which frees its amount. The merchant reads the note
         * @description Roles: finance, admin.
         */
        post: operations["rejectInvoice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/invoices/{id}/void": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Record that an issued invoice is no longer valid, which frees its amount
         * @description Roles: finance, admin.
         */
        post: operations["voidInvoice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/billing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A merchant's billing details, and how much of their spending is invoiced
         * @description Roles: finance, admin.
         */
        get: operations["getBillingOfAccount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ledger/reconciliation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Check the books now; with a businessDate, also that day against the providers
         * @description Roles: finance, admin.
         */
        get: operations["getReconciliation"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ledger/reconciliations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each night's reconciliation
         * @description Roles: finance, admin.
         */
        get: operations["listReconciliations"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/provider-statements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each provider's own statement for each day, and how it compares with the books
         * @description Roles: finance, admin.
         */
        get: operations["listProviderStatements"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/provider-statements/{id}/fetch-again": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Have a provider's statement fetched and matched again
         * @description Roles: finance, admin.
         */
        post: operations["fetchStatementAgain"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ledger/trial-balance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The trial balance, now or at the end of a day
         * @description Roles: finance, admin.
         */
        get: operations["getTrialBalance"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ledger/entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The ledger's entries, newest first
         * @description Roles: finance, admin.
         */
        get: operations["listEntries"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ledger/debts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The accounts that owe something
         * @description Roles: finance, admin.
         */
        get: operations["listDebts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/ledger/income": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each influencer's rewards in a quarter, for tax reporting
         * @description Roles: finance, admin.
         */
        get: operations["listIncome"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/wallets/{role}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An account's balance in one role
         * @description Roles: finance, admin.
         */
        get: operations["getWallet"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/accounts/{id}/wallets/{role}/statements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A wallet's monthly statements
         * @description Roles: finance, admin.
         */
        get: operations["listStatements"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports/orders": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Orders as a file, newest first
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["exportOrders"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tasks as a file, newest first
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["exportTasks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports/statement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A wallet's entries of a month, or of all time, each with the balance after it
         * @description Roles: finance, admin.
         */
        get: operations["exportStatement"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports/withdrawals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Withdrawals as a file, with their payees masked
         * @description Roles: finance, admin.
         */
        get: operations["exportWithdrawals"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/exports/income": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Each influencer's rewards in a quarter as a file, for tax reporting
         * @description Roles: finance, admin.
         */
        get: operations["exportIncome"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payout-batches/{id}/file": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The bank's file: a batch's lines that are neither marked nor on hold, with their payees whole
         * @description Roles: finance, admin.
         */
        get: operations["getPayoutFile"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The platform's volume, fees, fill rate and review times by day
         * @description Roles: reviewer, finance, admin.
         */
        get: operations["getReport"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/rebuild": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Count every event again
         * @description Roles: admin.
         */
        post: operations["rebuildReports"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Every published event, oldest first, for your own systems to follow
         * @description Roles: admin.
         */
        get: operations["listEvents"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/backlog": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * How many events are still to be handled
         * @description Roles: reviewer, finance, admin.
         */
        get: operations["getBacklog"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/dead-letters": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Events that a subscriber has given up on
         * @description Roles: admin.
         */
        get: operations["listDeadLetters"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/events/dead-letters/{id}/replay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Deliver a dead letter again
         * @description Roles: admin.
         */
        post: operations["replayDeadLetter"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/nightly-runs": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The runs of the nightly jobs, latest date first
         * @description Roles: admin.
         */
        get: operations["listNightlyRuns"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/nightly-runs/rerun": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Run a nightly job again for one date
         * @description Roles: admin.
         */
        post: operations["rerunNightlyJob"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/clock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Move business time forward, for every process, and run what fell due
         * @description Roles: admin.
         */
        post: operations["advanceClock"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/marketplace": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The marketplace's profile, legal documents and rules
         * @description Roles: admin.
         */
        get: operations["getMarketplace"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change the name, logo, colour, support contact or filing number. Null clears one
         * @description Roles: admin.
         */
        patch: operations["editMarketplace"];
        trace?: never;
    };
    "/marketplace/legal/{kind}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Publish a new version of the terms or the privacy policy. Null withdraws it
         * @description Roles: admin.
         */
        put: operations["publishLegalDocument"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/marketplace/rules/{rule}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Set a business rule or a list of words. Null gives it its default again
         * @description Roles: admin.
         */
        put: operations["setRule"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/marketplace/changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who changed which setting, when, and from what to what, newest first
         * @description Roles: admin.
         */
        get: operations["listMarketplaceChanges"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/queue-dashboard": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * A link to the read-only queue dashboard, good for one minute
         * @description Roles: admin.
         */
        post: operations["openQueueDashboard"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tasks, newest first
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["listTasks"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A task
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getTask"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/images/{imageId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An image in a task's draft or evidence, from either side
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getTaskImage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My inbox, newest first
         * @description Needs a token.
         */
        get: operations["listNotifications"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/unread-count": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * How many notifications are unread
         * @description Needs a token.
         */
        get: operations["getUnreadCount"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/read": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark all notifications as read
         * @description Needs a token.
         */
        post: operations["readAllNotifications"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/notifications/{id}/read": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark a notification as read
         * @description Needs a token.
         */
        post: operations["readNotification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/images": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Upload a JPEG, PNG or WebP image, to name by its id elsewhere
         * @description Roles: reviewer, finance, admin.
         */
        post: operations["uploadImage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/images/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An avatar or a photo of a store
         * @description Needs no token.
         */
        get: operations["getImage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/private-images/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A licence or a piece of evidence, for whoever uploaded it and for staff
         * @description Roles: reviewer, finance, admin, support.
         */
        get: operations["getPrivateImage"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/platform": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What a client needs to know of this deployment
         * @description Needs no token.
         */
        get: operations["getPlatform"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/demo-accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The demo's accounts for this API, if the demo is loaded
         * @description Needs no token.
         */
        get: operations["listDemoAccounts"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/legal/{kind}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The terms or the privacy policy: the version in force, or an earlier one
         * @description Needs no token.
         */
        get: operations["getLegalDocument"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Session: {
            token: string;
            /** Format: date-time */
            expiresAt: string;
            account: components["schemas"]["Account"];
        };
        Account: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            id: string;
            /** @enum {string} */
            status: "active" | "suspended" | "deleted";
            /** @description In E.164. */
            phone: string | null;
            email: string | null;
            roles: ("merchant" | "influencer" | "reviewer" | "finance" | "admin" | "support")[];
            nickname: string | null;
            /**
             * Format: uuid
             * @description The id of the image.
             */
            avatarId: string | null;
            /** @enum {string|null} */
            gender: "female" | "male" | "other" | null;
            country: string | null;
            province: string | null;
            city: string | null;
            interests: ("food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other")[];
            /** @enum {string|null} */
            language: "en" | "zh" | null;
            totpEnrolled: boolean;
            suspensionNote: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        /** @description An RFC 9457 problem. */
        Problem: {
            type: string;
            title: string;
            status: number;
            /** @description Stable: programs can rely on it. */
            code: string;
            /** @description For people, in the language of Accept-Language. */
            detail: string;
            requestId: string;
            errors?: {
                path: string;
                code: string;
                message: string;
            }[];
            /** @description With illegal_transition. */
            currentStatus?: string;
            retryAfterSeconds?: number;
        } & {
            [key: string]: unknown;
        };
        FoundRecord: {
            /** @enum {string} */
            kind: "account" | "store" | "order" | "task" | "withdrawal" | "top_up";
            /** @description The last 8 characters of its id, in upper case. */
            number: string;
            /** Format: uuid */
            id: string;
            /** @description One of the statuses of its kind of record. */
            status: string;
            /** @description A nickname, a store's name or an order's title. */
            title: string | null;
            /** @description A phone or an e-mail, an address, or a store's name. */
            detail: string | null;
            /**
             * Format: uuid
             * @description Whose it is. For a task, that is the influencer.
             */
            accountId: string | null;
            amount: components["schemas"]["Money"] | null;
            /** Format: date-time */
            createdAt: string;
            accountName: string | null;
        };
        /**
         * @example {
         *       "amount": 19900,
         *       "currency": "CNY"
         *     }
         */
        Money: {
            /** @description In minor units. */
            amount: number;
            currency: string;
        };
        ReviewQueue: {
            /** @enum {string} */
            queue: "stores" | "bindings" | "transfers" | "channels" | "orders" | "applications" | "drafts" | "tasks" | "disputes" | "takedowns" | "paused" | "store_reports" | "results";
            count: number;
            /** Format: date-time */
            oldestSince: string | null;
            longestWaitSeconds: number;
        };
        /** @description Its id is that of the store, order, task or other record. */
        ReviewQueueItem: {
            /** Format: uuid */
            id: string;
            title: string;
            /** Format: date-time */
            waitingSince: string;
            /** @description What tells it from others of the same title, such as its influencer and store. */
            detail: string | null;
            /** @description It is a dispute about my own review, so I am never handed it. */
            forAColleague: boolean;
            /** @description What deserves a second look. Only for staff, when they read the record. */
            signals?: components["schemas"]["Signal"][];
            waitSeconds: number;
            takenBy: {
                /**
                 * Format: uuid
                 * @description The id of the account.
                 */
                id: string;
                name: string | null;
            } | null;
            /** Format: date-time */
            takenUntil: string | null;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Signal: {
            /** @description More codes may be added. */
            code: string;
            detail: string;
        };
        TimelineEntry: {
            /** Format: uuid */
            id: string;
            type: string;
            /** Format: date-time */
            occurredAt: string;
            /** @description Null when the platform acted by itself. */
            actor: {
                /**
                 * Format: uuid
                 * @description The id of the account.
                 */
                id: string;
                name: string | null;
                party: string;
            } | null;
            payload: {
                [key: string]: unknown;
            };
            note: string | null;
            correlationId: string;
        };
        Store: {
            /**
             * Format: uuid
             * @description The id of the store.
             */
            id: string;
            /** @enum {string} */
            status: "in_review" | "approved" | "rejected" | "suspended" | "closed";
            /**
             * Format: uuid
             * @description The id of the account.
             */
            ownerId: string | null;
            name: string;
            address: string;
            city: string;
            location: components["schemas"]["Location"];
            /** @description What the device reported, if the location came from one. */
            locationAccuracyMetres: number | null;
            licenceNumber: string;
            /**
             * Format: uuid
             * @description The id of the image.
             */
            licencePhotoId: string | null;
            /** @enum {string} */
            category: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
            /** @description In E.164. */
            phone: string | null;
            phoneExtension: string | null;
            openingHours: string | null;
            photoIds: string[];
            /** @description In review, and not yet in force. */
            pendingChange: {
                name: string;
                address: string;
                city: string;
                location: components["schemas"]["Location"];
                /** @description What the device reported, if the location came from one. */
                locationAccuracyMetres: number | null;
                licenceNumber: string;
                /**
                 * Format: uuid
                 * @description The id of the image.
                 */
                licencePhotoId: string | null;
            } | null;
            /** @description Grows with each change to its details. */
            revision: number;
            rejection: {
                /** @enum {string} */
                reason: "licence_invalid" | "details_mismatch" | "location_wrong" | "duplicate" | "prohibited_business" | "other";
                note: string | null;
            } | null;
            suspensionNote: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What deserves a second look. Only for staff, when they read the record. */
            signals?: components["schemas"]["Signal"][];
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        /**
         * @example {
         *       "lat": 30.2561,
         *       "lng": 120.1652,
         *       "system": "gcj02"
         *     }
         */
        Location: {
            lat: number;
            lng: number;
            /** @enum {string} */
            system: "wgs84" | "gcj02" | "bd09";
        };
        DecisionOutcome: {
            /** Format: uuid */
            id: string;
            /** @description The new status. Null if this one was refused. */
            status: string | null;
            code: string | null;
            detail: string | null;
        };
        Binding: {
            /**
             * Format: uuid
             * @description The id of the binding.
             */
            id: string;
            /** @enum {string} */
            status: "in_review" | "approved" | "rejected" | "lost" | "cancelled";
            /**
             * Format: uuid
             * @description The id of the store.
             */
            storeId: string;
            storeName: string;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            merchantId: string;
            evidence: {
                text: string;
                imageIds: string[];
            };
            rejection: {
                /** @enum {string} */
                reason: "evidence_insufficient" | "not_the_owner" | "other";
                note: string | null;
            } | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Transfer: {
            /**
             * Format: uuid
             * @description The id of the transfer.
             */
            id: string;
            /** @enum {string} */
            status: "offered" | "in_review" | "approved" | "rejected" | "cancelled" | "expired";
            /**
             * Format: uuid
             * @description The id of the store.
             */
            storeId: string;
            storeName: string;
            from: components["schemas"]["Person"];
            to: components["schemas"]["Person"];
            /**
             * Format: date-time
             * @description The time by which the offer must be accepted.
             */
            dueAt: string | null;
            rejection: {
                /** @enum {string} */
                reason: "licence_mismatch" | "suspected_fraud" | "other";
                note: string | null;
            } | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Person: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            id: string;
            nickname: string | null;
            maskedPhone: string | null;
        };
        PastedLocation: {
            location: components["schemas"]["Location"];
            /**
             * @description A view's centre is only near the place that was looked at.
             * @enum {string}
             */
            source: "pin" | "view_centre" | "numbers";
            /** @description The text does not say which system it is in. */
            isSystemAssumed: boolean;
        };
        Place: {
            label: string;
            location: components["schemas"]["Location"];
            /** @description A building or a shop, and not the middle of a street or a district. */
            isExact: boolean;
        };
        LocationWarning: {
            /** @description More codes may be added. */
            code: string;
            detail: string;
        };
        Order: {
            /**
             * Format: uuid
             * @description The id of the order.
             */
            id: string;
            /** @enum {string} */
            status: "draft" | "in_review" | "open" | "closed" | "completed" | "rejected" | "cancelled";
            /**
             * Format: uuid
             * @description The id of the account.
             */
            merchantId: string;
            /**
             * Format: uuid
             * @description The id of the store.
             */
            storeId: string;
            storeName: string;
            campaign: components["schemas"]["CampaignPlace"] | null;
            title: string;
            brief: string;
            perk: string;
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            /** @enum {string} */
            contentType: "video" | "post" | "live";
            slots: number;
            reward: components["schemas"]["Money"];
            rewardTiers: {
                minFollowers: number;
                reward: components["schemas"]["Money"];
                fee: components["schemas"]["Money"];
            }[];
            minFollowers: number;
            /** Format: date-time */
            claimBy: string;
            daysToVisit: number;
            daysToPublish: number;
            daysToKeep: number;
            /** @enum {string} */
            selection: "first_come" | "merchant_picks" | "platform_picks";
            draftReview: boolean;
            /** @enum {string} */
            draftReviewer: "staff" | "merchant";
            checkInByCodeOnly: boolean;
            /** @description When guests may arrive, in the platform's time zone. Empty for any time. */
            visitingHours: components["schemas"]["VisitingPeriod"][];
            partySize: number | null;
            referenceImageIds: string[];
            requiredTags: string[];
            customerOffer: string | null;
            /**
             * Format: uuid
             * @description A draft is paid as soon as this arrives.
             */
            awaitedTopUpId: string | null;
            fee: components["schemas"]["Money"];
            total: components["schemas"]["Money"];
            settledSlots: number;
            refundedSlots: number;
            rejection: {
                /** @enum {string} */
                reason: "misleading" | "demands_praise" | "prohibited_content" | "terms_unclear" | "other";
                note: string | null;
            } | null;
            /** @enum {string|null} */
            endCause: "merchant" | "staff" | "claim_by_passed" | "store_suspended" | "store_closed" | "store_transferred" | "merchant_suspended" | "all_settled" | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            paidAt: string | null;
            /** Format: date-time */
            openedAt: string | null;
            /** Format: date-time */
            closedAt: string | null;
            /** @description What deserves a second look. Only for staff, when they read the record. */
            signals?: components["schemas"]["Signal"][];
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        CampaignPlace: {
            /**
             * Format: uuid
             * @description The id of the campaign.
             */
            id: string;
            /** @description How many stores the campaign is for. */
            stores: number;
            /** @description How many of them one influencer may take. */
            maxPerInfluencer: number | null;
        };
        /**
         * @example {
         *       "days": [
         *         1,
         *         2,
         *         3,
         *         4,
         *         5
         *       ],
         *       "from": "11:00",
         *       "to": "14:00"
         *     }
         */
        VisitingPeriod: {
            /** @description 1 is Monday. */
            days: number[];
            from: string;
            /** @description Before `from`, it is on the next day. */
            to: string;
        };
        Progress: {
            slots: number;
            slotsLeft: number;
            slotsTaken: number;
            /** @description How many are in each status. */
            tasks: {
                applied?: number;
                claimed?: number;
                visited?: number;
                draft_submitted?: number;
                submitted?: number;
                changes_requested?: number;
                approved?: number;
                rejected?: number;
                disputed?: number;
                completed?: number;
                declined?: number;
                abandoned?: number;
                expired?: number;
                cancelled?: number;
                failed?: number;
            };
            spent: components["schemas"]["Money"];
            selfReported: components["schemas"]["Results"];
            /** @description Of the tasks that have reported results. */
            costPerThousandViews: components["schemas"]["Money"] | null;
            /** @description Customers who quoted an influencer's code at the till. */
            redemptions: number;
            /** @description Their bills. */
            revenue: components["schemas"]["Money"];
        };
        Results: {
            views: number;
            likes: number;
            comments: number;
            shares: number;
        };
        Campaign: {
            /**
             * Format: uuid
             * @description The id of the campaign.
             */
            id: string;
            /**
             * @description That of the order which has come least far.
             * @enum {string}
             */
            status: "draft" | "in_review" | "open" | "closed" | "completed" | "rejected" | "cancelled";
            /**
             * Format: uuid
             * @description The id of the account.
             */
            merchantId: string;
            title: string;
            brief: string;
            perk: string;
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            /** @enum {string} */
            contentType: "video" | "post" | "live";
            /** @description For each store. */
            slots: number;
            reward: components["schemas"]["Money"];
            rewardTiers: {
                minFollowers: number;
                reward: components["schemas"]["Money"];
                fee: components["schemas"]["Money"];
            }[];
            minFollowers: number;
            /** Format: date-time */
            claimBy: string;
            daysToVisit: number;
            daysToPublish: number;
            daysToKeep: number;
            /** @enum {string} */
            selection: "first_come" | "merchant_picks" | "platform_picks";
            draftReview: boolean;
            /** @enum {string} */
            draftReviewer: "staff" | "merchant";
            checkInByCodeOnly: boolean;
            /** @description When guests may arrive, in the platform's time zone. Empty for any time. */
            visitingHours: components["schemas"]["VisitingPeriod"][];
            partySize: number | null;
            referenceImageIds: string[];
            requiredTags: string[];
            customerOffer: string | null;
            /**
             * Format: uuid
             * @description A draft is paid as soon as this arrives.
             */
            awaitedTopUpId: string | null;
            fee: components["schemas"]["Money"];
            /** @description For all stores. */
            total: components["schemas"]["Money"];
            settledSlots: number;
            refundedSlots: number;
            rejection: {
                /** @enum {string} */
                reason: "misleading" | "demands_praise" | "prohibited_content" | "terms_unclear" | "other";
                note: string | null;
            } | null;
            /** @enum {string|null} */
            endCause: "merchant" | "staff" | "claim_by_passed" | "store_suspended" | "store_closed" | "store_transferred" | "merchant_suspended" | "all_settled" | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            paidAt: string | null;
            /** Format: date-time */
            openedAt: string | null;
            /** @description What the caller can do with this record next. */
            actions: string[];
            orderIds: string[];
            /** @description In the same order as `orderIds`. */
            storeIds: string[];
            /** @description How many are in each status. */
            orders: {
                draft?: number;
                in_review?: number;
                open?: number;
                closed?: number;
                completed?: number;
                rejected?: number;
                cancelled?: number;
            };
            /** @description How many of them one influencer may take. */
            maxPerInfluencer: number | null;
        };
        /** @description One that has neither text nor pictures was erased with its author's account. */
        Message: {
            /**
             * Format: uuid
             * @description The id of the message.
             */
            id: string;
            /**
             * Format: uuid
             * @description The id of the task.
             */
            taskId: string;
            /** @description Its place in the conversation, from 1. */
            number: number;
            /** @enum {string} */
            by: "merchant" | "influencer";
            text: string;
            imageIds: string[];
            /** Format: date-time */
            sentAt: string;
        };
        PastPost: {
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            /** @description Null if it was taken down early, or has been erased. */
            url: string | null;
            takenDown: boolean;
            /** Format: date-time */
            completedAt: string;
            selfReported: components["schemas"]["Results"] | null;
            rating: {
                stars: number;
                comment: string | null;
            } | null;
        };
        Task: {
            /**
             * Format: uuid
             * @description The id of the task.
             */
            id: string;
            /** @enum {string} */
            status: "applied" | "claimed" | "visited" | "draft_submitted" | "submitted" | "changes_requested" | "approved" | "rejected" | "disputed" | "completed" | "declined" | "abandoned" | "expired" | "cancelled" | "failed";
            /** Format: date-time */
            statusSince: string;
            /**
             * Format: uuid
             * @description Also the id of the offer.
             */
            orderId: string;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            merchantId: string;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            influencerId: string;
            /** @description Null for the influencer themselves. */
            influencer: components["schemas"]["Influencer"] | null;
            /** @description As it was when the task began. Null once erased, and for some tasks from release 0.1.0. */
            channel: {
                /**
                 * Format: uuid
                 * @description The id of the channel.
                 */
                id: string;
                profileUrl: string;
                followers: number;
                revoked: boolean;
            } | null;
            store: components["schemas"]["Venue"];
            /** @description Only where one task is read. */
            storeContact?: {
                /** @description In E.164. */
                phone: string | null;
                phoneExtension: string | null;
                openingHours: string | null;
            };
            conversation?: components["schemas"]["Conversation"];
            title: string;
            brief: string;
            perk: string;
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            /** @enum {string} */
            contentType: "video" | "post" | "live";
            /** @enum {string} */
            selection: "first_come" | "merchant_picks" | "platform_picks";
            draftReview: boolean;
            checkInByCodeOnly: boolean;
            /** @description When guests may arrive, in the platform's time zone. Empty for any time. */
            visitingHours: components["schemas"]["VisitingPeriod"][];
            partySize: number | null;
            /** @enum {string} */
            draftReviewer: "staff" | "merchant";
            referenceImageIds: string[];
            requiredTags: string[];
            /** @description What the influencer's audience gets with their code. */
            customerOffer: string | null;
            /** @description What the influencer's audience quotes at the till. */
            customerCode: string | null;
            reward: components["schemas"]["Money"];
            pitch: string | null;
            /**
             * Format: date-time
             * @description When the present status ends by itself.
             */
            dueAt: string | null;
            /** @description The sides that cannot act for now, while the task is unfinished. */
            suspended: ("merchant" | "influencer")[];
            /**
             * @description The side whose suspension has stopped the deadline.
             * @enum {string|null}
             */
            pausedFor: "merchant" | "influencer" | null;
            /**
             * @description Why giving up or expiring costs no credit.
             * @enum {string|null}
             */
            excuse: "store_closed" | "store_suspended" | "store_moved" | "store_transferred" | "order_stopped" | "merchant_suspended" | "post_was_taken" | null;
            /** @description Only for the influencer, until a clerk has entered it. */
            checkInCode: string | null;
            /** Format: date-time */
            bookedFor: string | null;
            bookingConfirmed: boolean;
            /**
             * Format: date-time
             * @description The merchant's wish. Booking it confirms it.
             */
            proposedFor: string | null;
            storeReport: {
                text: string;
                imageIds: string[];
                /** @enum {string} */
                status: "reported" | "upheld" | "dismissed" | "lapsed";
                /** Format: date-time */
                reportedAt: string;
                note?: string;
            } | null;
            visit: {
                /** Format: date-time */
                at: string;
                /** @enum {string} */
                method: "code" | "location";
                /** @description From the store, for a check-in by location. */
                metres?: number;
            } | null;
            draft: {
                text: string;
                imageIds: string[];
                approved: boolean;
                /** @description How often a draft was sent back. */
                timesReturned?: number;
                /** @description How often a merchant who reviews it can still send it back. */
                returnsLeft: number;
            } | null;
            content: {
                /** @enum {string} */
                kind: "post" | "short" | "profile";
                /** @enum {string} */
                platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                postId: string | null;
                url: string;
                shortLink: components["schemas"]["ShortLink"] | null;
                live: {
                    /** Format: date-time */
                    startedAt: string;
                    /**
                     * Format: uuid
                     * @description The id of the image.
                     */
                    screenshotId: string;
                } | null;
                /** Format: date-time */
                submittedAt: string;
                /** Format: date-time */
                keepUntil: string | null;
                pastedText: string | null;
                imageIds: string[];
                /** @description The request for changes that it follows. */
                answers: {
                    /** @enum {string} */
                    reason: "not_labelled_as_ad" | "off_brief" | "wrong_store" | "not_own_channel" | "unreachable" | "copied" | "prohibited_content" | "other";
                    note: string | null;
                } | null;
                /** @description Another influencer has tried to hand in the same post. */
                claimedByAnother: boolean;
                /** @description Another task has the same picture of this live room. */
                screenshotUsedBefore: boolean;
            } | null;
            /** @description Why staff rejected, or what they want changed. */
            rejection: {
                /** @enum {string} */
                reason: "not_labelled_as_ad" | "off_brief" | "wrong_store" | "not_own_channel" | "unreachable" | "copied" | "prohibited_content" | "other";
                note: string | null;
            } | null;
            changeRequests: number;
            dispute: {
                text: string;
                imageIds: string[];
                /** @enum {string} */
                by: "merchant" | "influencer";
                /** Format: date-time */
                at: string;
                concedes?: boolean;
            }[] | null;
            endNote: string | null;
            ratingOfInfluencer: {
                stars: number;
                comment: string | null;
            } | null;
            ratingOfMerchant: {
                stars: number;
                comment: string | null;
            } | null;
            selfReported: components["schemas"]["Results"] | null;
            /** @description Confirmed by staff from a screenshot. */
            checkedResults: components["schemas"]["Results"] | null;
            /** @description The latest results that came with screenshots. */
            resultsProof: {
                /** @enum {string} */
                status: "submitted" | "confirmed" | "dismissed";
                results: components["schemas"]["Results"];
                imageIds: string[];
                /** Format: date-time */
                submittedAt: string;
                note: string | null;
            } | null;
            takedown: {
                text: string;
                imageIds: string[];
                /** @enum {string} */
                status: "reported" | "confirmed" | "dismissed";
                /** Format: date-time */
                reportedAt: string;
                /** @description The influencer's. */
                answer?: {
                    text: string;
                    imageIds: string[];
                };
            } | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What deserves a second look. Only for staff, when they read the record. */
            signals?: components["schemas"]["Signal"][];
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Influencer: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            id: string;
            nickname: string | null;
            /**
             * Format: uuid
             * @description The id of the image.
             */
            avatarId: string | null;
            city: string | null;
            interests: ("food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other")[];
            channels: {
                /** @enum {string} */
                platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                followers: number;
                profileUrl: string;
                ownershipProven: boolean;
            }[];
            credit: number;
            completedTasks: number;
            rating: components["schemas"]["AverageRating"];
            /** @description By the caller. */
            blocked: boolean;
        };
        AverageRating: {
            average: number | null;
            count: number;
        };
        Venue: {
            /**
             * Format: uuid
             * @description The id of the store.
             */
            id: string;
            name: string;
            /** @enum {string} */
            category: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
            address: string;
            city: string;
            location: components["schemas"]["Location"];
            photoIds: string[];
        };
        Conversation: {
            length: number;
            /** @description By the caller. */
            unread: number;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        /** @description What is known of a link that was pasted as a short one. */
        ShortLink: {
            /**
             * @description Null once it is resolved and in order.
             * @enum {string|null}
             */
            flag: "unresolved" | "duplicate" | "other_platform" | "not_a_post" | "not_a_profile" | null;
            pastedUrl: string;
            leadsTo: string | null;
        };
        Channel: {
            /**
             * Format: uuid
             * @description The id of the channel.
             */
            id: string;
            /** @enum {string} */
            status: "in_review" | "approved" | "rejected" | "removed";
            /**
             * Format: uuid
             * @description The id of the account.
             */
            accountId: string;
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            profileUrl: string;
            shortLink: components["schemas"]["ShortLink"] | null;
            followers: number;
            /** @description The count that offers go by. */
            approvedFollowers: number | null;
            /** @description For the influencer to put in the profile's bio. */
            proofCode: string;
            /** @description Staff have seen the code there. */
            ownershipProven: boolean;
            /**
             * Format: uuid
             * @description The id of the image.
             */
            screenshotId: string | null;
            rejection: {
                /** @enum {string} */
                reason: "not_the_owner" | "followers_overstated" | "profile_unreachable" | "unsuitable_content" | "other";
                note: string | null;
            } | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What deserves a second look. Only for staff, when they read the record. */
            signals?: components["schemas"]["Signal"][];
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Standing: {
            credit: number;
            completedTasks: number;
            rating: components["schemas"]["AverageRating"];
            runningTasks: number;
            /** Format: date-time */
            recoversAt: string | null;
        };
        CreditChange: {
            /**
             * Format: uuid
             * @description The id of the credit change.
             */
            id: string;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            influencerId: string;
            /** @enum {string} */
            reason: "completed" | "abandoned" | "expired" | "failed" | "taken_down" | "recovery" | "reversal" | "excused" | "inherited" | "recount";
            /** @description What the credit moved by. */
            points: number;
            /** @description What the rule says, which near 0 and the maximum is more. */
            rulePoints: number;
            creditAfter: number;
            /**
             * Format: uuid
             * @description The id of the task.
             */
            taskId: string | null;
            /**
             * Format: uuid
             * @description The id of the credit change.
             */
            reversesId: string | null;
            note: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        MoneyOverview: {
            balances: {
                /** @enum {string} */
                role: "merchant" | "influencer";
                available: components["schemas"]["Money"];
            }[];
            inEscrow: components["schemas"]["Money"];
            beingWithdrawn: components["schemas"]["Money"];
            /** @description Rewards that are approved and not yet paid, other than any in dispute. Zero for a merchant. */
            pending: components["schemas"]["Money"];
            /** @description What a provider took back and the balance did not cover. Whatever reaches either wallet of the account repays it first. */
            owed: components["schemas"]["Money"];
            /**
             * @description Why no money may leave for now.
             * @enum {string|null}
             */
            heldBy: "suspension" | "deletion" | "debt" | "new_payee" | null;
            payee: components["schemas"]["Payee"] | null;
            /** @description The newest 100 orders whose escrow holds something. */
            escrows: {
                /**
                 * Format: uuid
                 * @description The id of the order.
                 */
                orderId: string;
                orderTitle: string | null;
                storeName: string | null;
                amount: components["schemas"]["Money"];
            }[];
            /** @description Those for published content that are approved or in dispute, and not yet paid. */
            rewards: {
                /**
                 * Format: uuid
                 * @description The id of the task.
                 */
                taskId: string;
                /**
                 * Format: uuid
                 * @description The id of the order.
                 */
                orderId: string;
                orderTitle: string | null;
                storeName: string | null;
                /** @enum {string} */
                stage: "in_review" | "awaiting_acceptance" | "disputed" | "being_paid";
                amount: components["schemas"]["Money"];
                /**
                 * Format: date-time
                 * @description When it is paid if the merchant stays silent.
                 */
                dueAt: string | null;
            }[];
            /** @description Bank transfers, adjustments and write-offs that wait for a second person. */
            vouchers: {
                /**
                 * Format: uuid
                 * @description The id of the voucher.
                 */
                id: string;
                /** @enum {string} */
                kind: "bank_transfer" | "adjustment" | "write_off";
                /** @enum {string} */
                direction: "credit" | "debit";
                amount: components["schemas"]["Money"];
                /** Format: date-time */
                createdAt: string;
            }[];
        };
        /** @description Name and account are masked. */
        Payee: {
            /** @enum {string} */
            method: "bank" | "alipay";
            name: string;
            account: string;
            bank: string | null;
        };
        Withdrawal: {
            /**
             * Format: uuid
             * @description The id of the withdrawal.
             */
            id: string;
            /** @enum {string} */
            status: "requested" | "approved" | "sent" | "paid" | "rejected" | "cancelled" | "failed";
            /**
             * Format: uuid
             * @description The id of the account.
             */
            accountId: string;
            /** @enum {string} */
            role: "merchant" | "influencer";
            amount: components["schemas"]["Money"];
            payee: components["schemas"]["Payee"];
            /**
             * Format: uuid
             * @description The id of the payout batch.
             */
            batchId: string | null;
            /** @description Why it was rejected, or failed. */
            note: string | null;
            /**
             * @description What the payee can mend, after a provider has refused.
             * @enum {string|null}
             */
            failure: "payee_unknown" | "payee_unverified" | "payee_blocked" | "over_limit" | "under_limit" | null;
            /**
             * @description Why the money may not leave for now.
             * @enum {string|null}
             */
            heldBy: "suspension" | "deletion" | "debt" | "new_payee" | null;
            /** @description For staff: one of them has approved it, or marked it as bounced, and another must too. */
            awaitsSecondPerson: boolean;
            /** @description For staff: the provider's last answer that settled nothing. */
            lastError: string | null;
            /** Format: date-time */
            createdAt: string;
            /**
             * Format: date-time
             * @description When it should have been paid. Null while it is held, and once it is stopped or has ended.
             */
            expectedBy: string | null;
            /** Format: date-time */
            sentAt: string | null;
            /**
             * Format: date-time
             * @description When finance stopped further tries.
             */
            stoppedAt: string | null;
            /** Format: date-time */
            paidAt: string | null;
            /** @description What deserves a second look. Only for staff, when they read the record. */
            signals?: components["schemas"]["Signal"][];
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        TopUp: {
            /**
             * Format: uuid
             * @description The id of the top-up.
             */
            id: string;
            /** @enum {string} */
            status: "pending" | "paid" | "expired";
            /**
             * Format: uuid
             * @description The id of the account.
             */
            merchantId: string;
            amount: components["schemas"]["Money"];
            refunded: components["schemas"]["Money"];
            chargedBack: components["schemas"]["Money"];
            provider: string;
            /** @description The provider's id of the payment. */
            reference: string | null;
            /** @description Open this in a browser to pay. */
            payUrl: string;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            expiresAt: string;
            /** Format: date-time */
            paidAt: string | null;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Entry: {
            id: string;
            account: string;
            /** @enum {string} */
            kind: "top_up" | "top_up_reversal" | "bank_transfer" | "order_payment" | "order_refund" | "slot_settlement" | "slot_refund" | "withdrawal_hold" | "withdrawal_return" | "withdrawal_payout" | "withdrawal_bounce" | "adjustment" | "top_up_restored" | "debt_repayment" | "debt_write_off" | "debt_revival" | "debt_transfer" | "forfeit" | "provider_fee";
            /** @description Positive into the account, negative out of it. */
            amount: components["schemas"]["SignedMoney"];
            /** @description After this entry. Null for the platform's accounts. */
            balance: components["schemas"]["Money"] | null;
            /**
             * Format: uuid
             * @description The id of the order.
             */
            orderId: string | null;
            orderTitle: string | null;
            storeName: string | null;
            /**
             * Format: uuid
             * @description The id of the task.
             */
            taskId: string | null;
            /**
             * Format: uuid
             * @description The top-up, withdrawal, voucher or provider's statement.
             */
            sourceId: string | null;
            /** Format: date-time */
            postedAt: string;
        };
        /** @description Money that can be negative. */
        SignedMoney: {
            /** @description In minor units. */
            amount: number;
            currency: string;
        };
        Totp: {
            secret: string;
            /** @description To show as a QR code. */
            uri: string;
        };
        FieldRep: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            id: string;
            nickname: string | null;
            areaCodes: string[];
            cities: string[];
        };
        BonusReport: {
            month: string;
            reps: {
                /**
                 * Format: uuid
                 * @description The id of the account.
                 */
                id: string;
                nickname: string | null;
                stores: {
                    /**
                     * Format: uuid
                     * @description The id of the store.
                     */
                    id: string;
                    name: string;
                }[];
                bonus: components["schemas"]["Money"];
            }[];
        };
        /** @description The withdrawals that are not yet paid, by status. */
        WithdrawalTotals: {
            requested: {
                count: number;
                total: components["schemas"]["Money"];
            };
            approved: {
                count: number;
                total: components["schemas"]["Money"];
            };
            sent: {
                count: number;
                total: components["schemas"]["Money"];
            };
        };
        WithdrawalOutcomes: {
            done: {
                count: number;
                total: components["schemas"]["Money"];
            };
            awaitingSecondPerson: {
                count: number;
                total: components["schemas"]["Money"];
            };
            refused: {
                count: number;
                total: components["schemas"]["Money"];
            };
            lines: {
                /**
                 * Format: uuid
                 * @description The id of the withdrawal.
                 */
                id: string;
                /** @enum {string} */
                outcome: "done" | "awaits_second_person" | "refused";
                /** @description Null if there is no such withdrawal. */
                amount: components["schemas"]["Money"] | null;
                /** @description The error code of a refusal. */
                code: string | null;
                detail: string | null;
            }[];
        };
        PayoutBatch: {
            /**
             * Format: uuid
             * @description The id of the payout batch.
             */
            id: string;
            /**
             * @description Open until every line is marked paid or failed.
             * @enum {string}
             */
            status: "open" | "settled";
            lines: number;
            openLines: number;
            total: components["schemas"]["Money"];
        };
        Incident: {
            /**
             * Format: uuid
             * @description The id of the incident.
             */
            id: string;
            /** @enum {string} */
            status: "open" | "resolved";
            /** @enum {string} */
            kind: "bad_signature" | "unknown_top_up" | "mismatch" | "refund" | "chargeback" | "chargeback_won" | "checkout_refused" | "unrecovered_loss" | "unreachable_money" | "payout_unclear" | "paid_after_return" | "not_in_books" | "not_on_statement" | "amount_differs" | "more_differences" | "fee_not_booked" | "statement_unavailable";
            provider: string;
            /**
             * Format: uuid
             * @description The id of the top-up.
             */
            topUpId: string | null;
            /**
             * Format: uuid
             * @description The id of the withdrawal.
             */
            withdrawalId: string | null;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            accountId: string | null;
            /** @enum {string|null} */
            role: "merchant" | "influencer" | null;
            amount: components["schemas"]["Money"] | null;
            detail: string;
            /** @description The detail in Chinese, where there is one. */
            detailZh: string | null;
            note: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Voucher: {
            /**
             * Format: uuid
             * @description The id of the voucher.
             */
            id: string;
            /** @enum {string} */
            status: "requested" | "approved" | "rejected";
            /** @enum {string} */
            kind: "bank_transfer" | "adjustment" | "write_off";
            /**
             * Format: uuid
             * @description The id of the account.
             */
            accountId: string;
            /** @enum {string} */
            role: "merchant" | "influencer";
            /** @enum {string} */
            direction: "credit" | "debit";
            amount: components["schemas"]["Money"];
            reference: string | null;
            memo: string;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            requesterId: string;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            deciderId: string | null;
            note: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Invoice: {
            /**
             * Format: uuid
             * @description The id of the invoice.
             */
            id: string;
            /** @enum {string} */
            status: "requested" | "issued" | "rejected" | "cancelled" | "voided";
            /**
             * Format: uuid
             * @description The id of the account.
             */
            merchantId: string;
            /** @enum {string} */
            kind: "ordinary" | "special";
            amount: components["schemas"]["Money"];
            /** @description As at the request. Null once it is erased. */
            buyer: components["schemas"]["BillingDetails"] | null;
            remark: string | null;
            /** @description As printed on it. An invoice that has a number has a PDF. */
            number: string | null;
            /** @description Why finance refused or voided it. */
            note: string | null;
            /** Format: date-time */
            createdAt: string;
            /** Format: date-time */
            issuedAt: string | null;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        /** @description Whom an invoice is made out to. */
        BillingDetails: {
            /** @enum {string} */
            type: "company" | "individual";
            name: string;
            taxId: string | null;
            address: string | null;
            phone: string | null;
            bank: string | null;
            bankAccount: string | null;
        };
        Billing: {
            details: components["schemas"]["BillingDetails"] | null;
            /** @description The rewards and fees of completed tasks. */
            spent: components["schemas"]["Money"];
            /** @description Taken back by a payment provider, and not made good. */
            unpaid: components["schemas"]["Money"];
            /** @description In invoices that wait for finance. */
            requested: components["schemas"]["Money"];
            issued: components["schemas"]["Money"];
            /** @description What was spent, less the other three. */
            invoiceable: components["schemas"]["Money"];
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Reconciliation: {
            balanced: boolean;
            discrepancies: {
                /** @enum {string} */
                kind: "posting_unbalanced" | "balance_mismatch" | "negative_balance" | "escrow_mismatch" | "top_up_mismatch" | "withdrawal_mismatch" | "provider_mismatch" | "provider_unreachable" | "debt_mismatch" | "debt_beside_balance" | "unreachable_money" | "payout_unclear" | "refund_not_booked";
                /** @description A posting's key, a ledger account, or a record's id. */
                subject: string;
                expected: string;
                actual: string;
            }[];
            /**
             * Format: date
             * @description The day that was checked with the providers.
             */
            businessDate: string | null;
            /** Format: date-time */
            checkedAt: string;
        };
        ProviderStatement: {
            /**
             * Format: uuid
             * @description The id of the provider_statement.
             */
            id: string;
            /** @enum {string} */
            status: "awaited" | "read" | "matched";
            provider: string;
            /**
             * Format: date
             * @description In Beijing for Alipay, and otherwise in the platform's time zone.
             */
            date: string;
            lineCount: number;
            /** @description As booked. Negative if the provider gave back more than it charged. */
            fees: components["schemas"]["SignedMoney"];
            /** @description How many the last match found. */
            differences: number;
            /** @description Why the last attempt to fetch it failed. */
            problem: {
                zh: string;
                en: string;
            } | null;
            /**
             * Format: date-time
             * @description When the next attempt is due.
             */
            checkAt: string | null;
        };
        TrialBalance: {
            lines: {
                /** @description One of the platform's accounts, or all users' of one kind. */
                account: string;
                debits: components["schemas"]["Money"];
                credits: components["schemas"]["Money"];
                balance: components["schemas"]["SignedMoney"];
            }[];
            /** @description Zero, unless the books are damaged. */
            total: components["schemas"]["SignedMoney"];
        };
        Debt: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            accountId: string;
            owed: components["schemas"]["Money"];
            writtenOff: components["schemas"]["Money"];
            /** @description In escrow or being withdrawn, so it may yet repay the debt. */
            held: components["schemas"]["Money"];
        };
        Income: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            influencerId: string;
            payeeName: string | null;
            completedTasks: number;
            income: components["schemas"]["Money"];
        };
        Wallet: {
            available: components["schemas"]["Money"];
            /** @description In escrow, or being withdrawn. */
            held: components["schemas"]["Money"];
            /** @description What a provider took back and the balance did not cover. Whatever reaches either wallet of the account repays it first. */
            owed: components["schemas"]["Money"];
            /** @description Rewards that are approved and not yet paid, other than any in dispute. Zero for a merchant. */
            pending: components["schemas"]["Money"];
            payee: components["schemas"]["Payee"] | null;
        };
        Statement: {
            month: string;
            /**
             * Format: date
             * @description The last day with an entry.
             */
            through: string;
            opening: components["schemas"]["Money"];
            credits: components["schemas"]["Money"];
            debits: components["schemas"]["Money"];
            closing: components["schemas"]["Money"];
        };
        PlatformReport: {
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            totals: {
                /** @description The totals of the orders that opened. */
                volume: components["schemas"]["Money"];
                rewards: components["schemas"]["Money"];
                fees: components["schemas"]["Money"];
                refunded: components["schemas"]["Money"];
                toppedUp: components["schemas"]["Money"];
                /** @description Payouts, less those that bounced. */
                withdrawn: components["schemas"]["SignedMoney"];
                /** @description People who signed in for the first time. Staff are not counted. */
                signUps: number;
                ordersOpened: number;
                slotsOffered: number;
                claims: number;
                visits: number;
                posts: number;
                /** @description Of the slots that came to an end, the share that ended in a post. */
                fillRate: number | null;
                reviews: {
                    /** @enum {string} */
                    queue: "stores" | "bindings" | "transfers" | "channels" | "orders" | "applications" | "drafts" | "tasks" | "disputes" | "takedowns" | "paused" | "store_reports" | "results";
                    count: number;
                    averageWaitSeconds: number;
                }[];
            };
            days: {
                /** @description The totals of the orders that opened. */
                volume: components["schemas"]["Money"];
                rewards: components["schemas"]["Money"];
                fees: components["schemas"]["Money"];
                refunded: components["schemas"]["Money"];
                toppedUp: components["schemas"]["Money"];
                /** @description Payouts, less those that bounced. */
                withdrawn: components["schemas"]["SignedMoney"];
                /** @description People who signed in for the first time. Staff are not counted. */
                signUps: number;
                ordersOpened: number;
                slotsOffered: number;
                claims: number;
                visits: number;
                posts: number;
                /** @description Of the slots that came to an end, the share that ended in a post. */
                fillRate: number | null;
                reviews: {
                    /** @enum {string} */
                    queue: "stores" | "bindings" | "transfers" | "channels" | "orders" | "applications" | "drafts" | "tasks" | "disputes" | "takedowns" | "paused" | "store_reports" | "results";
                    count: number;
                    averageWaitSeconds: number;
                }[];
                /** Format: date */
                date: string;
            }[];
        };
        Event: {
            /** @description Pass the last one that you have handled, to go on from there at any later time. */
            cursor: string;
            /** Format: uuid */
            id: string;
            type: string;
            version: number;
            /** Format: date-time */
            occurredAt: string;
            /** Format: uuid */
            subjectId: string;
            /** Format: uuid */
            actorId: string | null;
            correlationId: string;
            payload: {
                [key: string]: unknown;
            };
        };
        Backlog: {
            /** @description Events that some subscriber has yet to handle, dead ones included. */
            pending: number;
            /** @description Events that some subscriber has given up on, until they are replayed. */
            dead: number;
        };
        DeadLetter: {
            /** Format: uuid */
            id: string;
            type: string;
            /** Format: date-time */
            occurredAt: string;
            correlationId: string;
            failures: {
                subscriber: string;
                attempts: number;
                lastError: string | null;
            }[];
        };
        NightlyRun: {
            job: string;
            /** Format: date */
            businessDate: string;
            /** @enum {string} */
            status: "running" | "succeeded" | "failed";
            attempts: number;
            /** Format: date-time */
            startedAt: string;
            /** Format: date-time */
            finishedAt: string | null;
            /** @description What the run did, or why it failed. */
            outcome: string | null;
        };
        Clock: {
            /** Format: date-time */
            now: string;
        };
        Marketplace: {
            /** @description Send it back with a change. */
            revision: number;
            name: string | null;
            /**
             * Format: uuid
             * @description The id of the image.
             */
            logoId: string | null;
            /** @example #1f5aa6 */
            colour: string | null;
            /** @example 400-000-0000 */
            supportContact: string | null;
            /** @example 浙ICP备00000000号-1 */
            filingNumber: string | null;
            terms: {
                version: number;
                text: string | null;
            };
            privacy: {
                version: number;
                text: string | null;
            };
            rules: components["schemas"]["Rule"][];
        };
        /**
         * @example {
         *       "name": "daysToAccept",
         *       "label": "商家验收期限",
         *       "group": "tasks",
         *       "kind": "number",
         *       "unit": "天",
         *       "limits": {
         *         "min": 1,
         *         "max": 365
         *       },
         *       "value": 5,
         *       "default": 3,
         *       "chosen": true,
         *       "pinned": false,
         *       "safeguard": false,
         *       "setAside": null
         *     }
         */
        Rule: {
            name: string;
            label: string;
            /** @enum {string} */
            group: "orders" | "tasks" | "credit" | "money" | "trust" | "stores" | "accounts" | "words";
            /**
             * @description Money is in minor units, and a percentage in hundredths.
             * @enum {string}
             */
            kind: "number" | "money" | "percentage" | "switch" | "list";
            unit: string | null;
            limits: {
                min: number;
                max: number;
            } | null;
            /** @description The one in force. */
            value: number | boolean | string[];
            default: number | boolean | string[];
            /** @description Whether an admin has set it. */
            chosen: boolean;
            /** @description Whether `TANDIAN_RULES` fixes it. */
            pinned: boolean;
            /** @description Whether `TANDIAN_SAFEGUARDS` lets it only be made stricter. */
            safeguard: boolean;
            /** @description Why the value that an admin set does not count. */
            setAside: string | null;
        };
        SettingChange: {
            /** Format: uuid */
            id: string;
            /**
             * @description A field of the marketplace, or the name of a rule.
             * @example daysToAccept
             */
            setting: string;
            /** @description Of the terms and the privacy policy, the version. */
            before: number | boolean | string[] | string | null;
            after: number | boolean | string[] | string | null;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            adminId: string;
            /** @example 管理员小林 */
            adminName: string | null;
            /** Format: date-time */
            changedAt: string;
        };
        Notification: {
            /**
             * Format: uuid
             * @description The id of the notification.
             */
            id: string;
            /** @enum {string} */
            status: "unread" | "read";
            /** @description More kinds may be added. */
            kind: string;
            title: string;
            body: string;
            subject: {
                /** @enum {string} */
                type: "store" | "binding" | "transfer" | "channel" | "order" | "campaign" | "offer" | "task" | "wallet" | "withdrawal" | "credit" | "account" | "incident" | "reconciliation" | "queue" | "team" | "business" | "invoice";
                /** Format: uuid */
                id: string;
            };
            /**
             * Format: uuid
             * @description For a member of a team, the business that this is about: open the subject with it as `Tandian-Merchant`.
             */
            merchantId: string | null;
            /** Format: date-time */
            createdAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        UnreadCount: {
            unread: number;
        };
        Image: {
            /**
             * Format: uuid
             * @description The id of the image.
             */
            id: string;
            /** @enum {string} */
            purpose: "avatar" | "store_photo" | "licence" | "evidence" | "logo" | "reference";
            width: number;
            height: number;
        };
        Platform: {
            /** @enum {string} */
            mode: "sandbox" | "live";
            /**
             * Format: date-time
             * @description Business time, for countdowns. In the sandbox it may be ahead of real time.
             */
            now: string;
            country: string;
            currency: string;
            /**
             * @description How many decimals a minor unit stands for. Use this, and not what `Intl` says of the currency.
             * @example 2
             */
            decimals: number;
            timeZone: string;
            paymentProviders: string[];
            payoutMethods: ("bank" | "alipay")[];
            brand: components["schemas"]["Brand"];
            maps: {
                /**
                 * @description The service, if there is one.
                 * @enum {string|null}
                 */
                addressSearch: "amap" | "photon" | "nominatim" | null;
                tiles: {
                    url: string;
                    /** @enum {string} */
                    system: "wgs84" | "gcj02" | "bd09";
                    attribution: string;
                } | null;
            };
            rules: {
                feeBasisPoints: number;
                minimumFee: components["schemas"]["Money"];
                minimumWithdrawal: components["schemas"]["Money"];
                /** @description How long a withdrawal that is not held should take at most. */
                daysToPayOut: number;
                minimumTopUp: components["schemas"]["Money"];
                publicOffers: boolean;
                usualReviewHours: number;
                maxSlots: number;
                daysToVisit: number;
                daysToPublish: number;
                daysToKeep: number;
                maxRunningTasks: number;
                minCredit: number;
                maxCredit: number;
                freeAbandonMinutes: number;
                checkInMetres: number;
                /** @description How long credit, blocks and debts follow a phone or a profile. */
                daysToRemember: number;
                /** @description How long a deleted account's name stays in the income report. */
                taxRecordYears: number;
            };
        };
        /** @description What the operator has set. All text in it is plain text. */
        Brand: {
            name: string | null;
            /**
             * Format: uuid
             * @description The id of the image.
             */
            logoId: string | null;
            /** @example #1f5aa6 */
            colour: string | null;
            /** @example 400-000-0000 */
            supportContact: string | null;
            /** @example 浙ICP备00000000号-1 */
            filingNumber: string | null;
            /**
             * @description Shades of the colour. `primary` and `strong` are readable on white and on `tint`.
             * @example {
             *       "primary": "#1f5aa6",
             *       "strong": "#17447d",
             *       "tint": "#e9eff6",
             *       "soft": "#cedbeb"
             *     }
             */
            palette: {
                primary: string;
                strong: string;
                tint: string;
                soft: string;
            };
            termsVersion: number | null;
            privacyVersion: number | null;
        };
        DemoAccount: {
            /** @enum {string} */
            role: "merchant" | "influencer" | "reviewer" | "finance" | "admin" | "support";
            nickname: string;
            email: string;
            password: string;
        };
        LegalDocument: {
            /** @enum {string} */
            kind: "terms" | "privacy";
            version: number;
            /** @description Plain text. Never show it as markup. */
            text: string;
            /** Format: date-time */
            publishedAt: string;
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    signIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "xiaoman@example.com",
                 *       "password": "noodles by the lake",
                 *       "totp": "123456"
                 *     }
                 */
                "application/json": {
                    /** @example name@example.com */
                    email: string;
                    password: string;
                    /** @example 123456 */
                    totp?: string;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "token": "q0Zr3n8yVw1sKcT5uHb7mXe2LgA9dPfJ4oNiR6tYxWU",
                     *         "expiresAt": "2026-06-08T02:30:00.000Z",
                     *         "account": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "status": "active",
                     *           "phone": "+8613800138000",
                     *           "email": "xiaoman@example.com",
                     *           "roles": [
                     *             "reviewer"
                     *           ],
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "gender": "female",
                     *           "country": "CN",
                     *           "province": "浙江",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "language": "en",
                     *           "totpEnrolled": false,
                     *           "suspensionNote": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "change_phone",
                     *             "suspend"
                     *           ]
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Session"];
                    };
                };
            };
        };
    };
    signOutEverywhere: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": null
                     *     }
                     */
                    "application/json": {
                        data: null;
                    };
                };
            };
        };
    };
    signOut: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": null
                     *     }
                     */
                    "application/json": {
                        data: null;
                    };
                };
            };
        };
    };
    getMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    editMe: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "nickname": "小满",
                 *       "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                 *       "gender": "female",
                 *       "country": "CN",
                 *       "province": "浙江",
                 *       "city": "杭州",
                 *       "interests": [
                 *         "food"
                 *       ],
                 *       "language": "en"
                 *     }
                 */
                "application/json": {
                    nickname?: string | null;
                    /**
                     * Format: uuid
                     * @description The id of the image.
                     */
                    avatarId?: string | null;
                    /** @enum {string|null} */
                    gender?: "female" | "male" | "other" | null;
                    country?: string | null;
                    province?: string | null;
                    city?: string | null;
                    interests?: ("food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other")[];
                    /** @enum {string|null} */
                    language?: "en" | "zh" | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    changePassword: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "currentPassword": "noodles by the river",
                 *       "password": "noodles by the lake"
                 *     }
                 */
                "application/json": {
                    currentPassword: string;
                    password: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": null
                     *     }
                     */
                    "application/json": {
                        data: null;
                    };
                };
            };
        };
    };
    findRecords: {
        parameters: {
            query: {
                /**
                 * @description A phone, a name, a record number or an id.
                 * @example 64CC4486
                 */
                q: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "kind": "order",
                     *           "number": "64CC4486",
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "open",
                     *           "title": "招牌面试吃",
                     *           "detail": "巷口面馆",
                     *           "accountId": "01a29149-49c6-7464-91c5-f4c84aab3a1a",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "accountName": "小满"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["FoundRecord"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listReviewQueues: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "queue": "stores",
                     *           "count": 1,
                     *           "oldestSince": "2026-06-01T02:30:00.000Z",
                     *           "longestWaitSeconds": 540
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ReviewQueue"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listReviewQueueItems: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description Only those with signals, or only those without. A page may then be short, or empty. */
                flagged?: string;
            };
            header?: never;
            path: {
                /** @example stores */
                queue: "stores" | "bindings" | "transfers" | "channels" | "orders" | "applications" | "drafts" | "tasks" | "disputes" | "takedowns" | "paused" | "store_reports" | "results";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "title": "巷口面馆",
                     *           "waitingSince": "2026-06-01T02:30:00.000Z",
                     *           "detail": "示例路18号",
                     *           "forAColleague": false,
                     *           "signals": [],
                     *           "waitSeconds": 540,
                     *           "takenBy": null,
                     *           "takenUntil": null,
                     *           "actions": [
                     *             "take"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ReviewQueueItem"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    takeReviewItem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example stores */
                queue: "stores" | "bindings" | "transfers" | "channels" | "orders" | "applications" | "drafts" | "tasks" | "disputes" | "takedowns" | "paused" | "store_reports" | "results";
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "skip": []
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the record.
                     */
                    id?: string;
                    /** @default [] */
                    skip?: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *         "title": "巷口面馆",
                     *         "waitingSince": "2026-06-01T02:30:00.000Z",
                     *         "detail": "示例路18号",
                     *         "forAColleague": false,
                     *         "signals": [],
                     *         "waitSeconds": 540,
                     *         "takenBy": null,
                     *         "takenUntil": null,
                     *         "actions": [
                     *           "take"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ReviewQueueItem"] | null;
                    };
                };
            };
        };
    };
    releaseReviewItem: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example stores */
                queue: "stores" | "bindings" | "transfers" | "channels" | "orders" | "applications" | "drafts" | "tasks" | "disputes" | "takedowns" | "paused" | "store_reports" | "results";
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "id": "01a29149-49c6-7d7c-95c2-2e78adf1942e"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the record.
                     */
                    id: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": null
                     *     }
                     */
                    "application/json": {
                        data: null;
                    };
                };
            };
        };
    };
    listTimelineEntries: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id of the record.
                 * @example 01a29149-49c6-7d7c-95c2-2e78adf1942e
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "type": "account.suspended",
                     *           "occurredAt": "2026-06-01T02:30:00.000Z",
                     *           "actor": {
                     *             "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *             "name": "审核员小周",
                     *             "party": "staff"
                     *           },
                     *           "payload": {
                     *             "accountId": "01a29149-49c6-7089-9b32-dd8064cc4486"
                     *           },
                     *           "note": "已电话核实。",
                     *           "correlationId": "01a29149-49c6-7089-9b32-dd8064cc4486"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["TimelineEntry"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listStores: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "in_review" | "approved" | "rejected" | "suspended" | "closed";
                /** @description The id of the account. */
                ownerId?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "status": "in_review",
                     *           "ownerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "name": "巷口面馆",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "locationAccuracyMetres": null,
                     *           "licenceNumber": "91350100M000100Y43",
                     *           "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "category": "food",
                     *           "phone": "+8657188001234",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00",
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "pendingChange": null,
                     *           "revision": 1,
                     *           "rejection": null,
                     *           "suspensionNote": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "signals": [],
                     *           "actions": [
                     *             "approve",
                     *             "reject",
                     *             "move_pin"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Store"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    enterUnownedStore: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "巷口面馆",
                 *       "category": "food",
                 *       "address": "示例路18号",
                 *       "city": "杭州",
                 *       "location": {
                 *         "lat": 30.2561,
                 *         "lng": 120.1652,
                 *         "system": "gcj02"
                 *       },
                 *       "phone": "+8657188001234",
                 *       "licenceNumber": "91350100M000100Y43",
                 *       "locationAccuracyMetres": null,
                 *       "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                 *       "openingHours": "10:00-21:00",
                 *       "photoIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    name: string;
                    /** @enum {string} */
                    category: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
                    address: string;
                    city: string;
                    location: components["schemas"]["Location"];
                    /** @example 13800138000 */
                    phone: string;
                    /** @example 91350100M000100Y43 */
                    licenceNumber: string;
                    /**
                     * @description What the device reported, if the location came from one.
                     * @default null
                     */
                    locationAccuracyMetres?: number | null;
                    /**
                     * Format: uuid
                     * @description The id of the image.
                     * @default null
                     */
                    licencePhotoId?: string | null;
                    /** @default null */
                    openingHours?: string | null;
                    /** @default [] */
                    photoIds?: string[];
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "status": "approved",
                     *         "ownerId": null,
                     *         "name": "巷口面馆",
                     *         "address": "示例路18号",
                     *         "city": "杭州",
                     *         "location": {
                     *           "lat": 30.2561,
                     *           "lng": 120.1652,
                     *           "system": "gcj02"
                     *         },
                     *         "locationAccuracyMetres": null,
                     *         "licenceNumber": "91350100M000100Y43",
                     *         "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "category": "food",
                     *         "phone": "+8657188001234",
                     *         "phoneExtension": null,
                     *         "openingHours": "10:00-21:00",
                     *         "photoIds": [
                     *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *         ],
                     *         "pendingChange": null,
                     *         "revision": 1,
                     *         "rejection": null,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Store"];
                    };
                };
            };
        };
    };
    getStore: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the store.
                 * @example 01a29149-49c6-7120-9775-b2b605e0864f
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "status": "in_review",
                     *         "ownerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "name": "巷口面馆",
                     *         "address": "示例路18号",
                     *         "city": "杭州",
                     *         "location": {
                     *           "lat": 30.2561,
                     *           "lng": 120.1652,
                     *           "system": "gcj02"
                     *         },
                     *         "locationAccuracyMetres": null,
                     *         "licenceNumber": "91350100M000100Y43",
                     *         "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "category": "food",
                     *         "phone": "+8657188001234",
                     *         "phoneExtension": null,
                     *         "openingHours": "10:00-21:00",
                     *         "photoIds": [
                     *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *         ],
                     *         "pendingChange": null,
                     *         "revision": 1,
                     *         "rejection": null,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "approve",
                     *           "reject",
                     *           "move_pin"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Store"];
                    };
                };
            };
        };
    };
    approveStore: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the store.
                 * @example 01a29149-49c6-7120-9775-b2b605e0864f
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "revision": 1
                 *     }
                 */
                "application/json": {
                    /** @description The one that you read. If the store has changed since, it is not approved. */
                    revision?: number;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "status": "approved",
                     *         "ownerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "name": "巷口面馆",
                     *         "address": "示例路18号",
                     *         "city": "杭州",
                     *         "location": {
                     *           "lat": 30.2561,
                     *           "lng": 120.1652,
                     *           "system": "gcj02"
                     *         },
                     *         "locationAccuracyMetres": null,
                     *         "licenceNumber": "91350100M000100Y43",
                     *         "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "category": "food",
                     *         "phone": "+8657188001234",
                     *         "phoneExtension": null,
                     *         "openingHours": "10:00-21:00",
                     *         "photoIds": [
                     *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *         ],
                     *         "pendingChange": null,
                     *         "revision": 1,
                     *         "rejection": null,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Store"];
                    };
                };
            };
        };
    };
    rejectStore: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the store.
                 * @example 01a29149-49c6-7120-9775-b2b605e0864f
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "licence_invalid",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "licence_invalid" | "details_mismatch" | "location_wrong" | "duplicate" | "prohibited_business" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "status": "rejected",
                     *         "ownerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "name": "巷口面馆",
                     *         "address": "示例路18号",
                     *         "city": "杭州",
                     *         "location": {
                     *           "lat": 30.2561,
                     *           "lng": 120.1652,
                     *           "system": "gcj02"
                     *         },
                     *         "locationAccuracyMetres": null,
                     *         "licenceNumber": "91350100M000100Y43",
                     *         "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "category": "food",
                     *         "phone": "+8657188001234",
                     *         "phoneExtension": null,
                     *         "openingHours": "10:00-21:00",
                     *         "photoIds": [
                     *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *         ],
                     *         "pendingChange": null,
                     *         "revision": 1,
                     *         "rejection": {
                     *           "reason": "licence_invalid",
                     *           "note": "已电话核实。"
                     *         },
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Store"];
                    };
                };
            };
        };
    };
    approveStores: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "ids": [
                 *         "01a29149-49c6-7120-9775-b2b605e0864f"
                 *       ]
                 *     }
                 */
                "application/json": {
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "approved",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    rejectStores: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "licence_invalid",
                 *       "note": "已电话核实。",
                 *       "ids": [
                 *         "01a29149-49c6-7120-9775-b2b605e0864f"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "licence_invalid" | "details_mismatch" | "location_wrong" | "duplicate" | "prohibited_business" | "other";
                    note?: string | null;
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "rejected",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    moveStorePin: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the store.
                 * @example 01a29149-49c6-7120-9775-b2b605e0864f
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "location": {
                 *         "lat": 30.2561,
                 *         "lng": 120.1652,
                 *         "system": "gcj02"
                 *       }
                 *     }
                 */
                "application/json": {
                    location: components["schemas"]["Location"];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "status": "in_review",
                     *         "ownerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "name": "巷口面馆",
                     *         "address": "示例路18号",
                     *         "city": "杭州",
                     *         "location": {
                     *           "lat": 30.2561,
                     *           "lng": 120.1652,
                     *           "system": "gcj02"
                     *         },
                     *         "locationAccuracyMetres": null,
                     *         "licenceNumber": "91350100M000100Y43",
                     *         "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "category": "food",
                     *         "phone": "+8657188001234",
                     *         "phoneExtension": null,
                     *         "openingHours": "10:00-21:00",
                     *         "photoIds": [
                     *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *         ],
                     *         "pendingChange": null,
                     *         "revision": 1,
                     *         "rejection": null,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "approve",
                     *           "reject",
                     *           "move_pin"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Store"];
                    };
                };
            };
        };
    };
    suspendStore: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the store.
                 * @example 01a29149-49c6-7120-9775-b2b605e0864f
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "status": "suspended",
                     *         "ownerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "name": "巷口面馆",
                     *         "address": "示例路18号",
                     *         "city": "杭州",
                     *         "location": {
                     *           "lat": 30.2561,
                     *           "lng": 120.1652,
                     *           "system": "gcj02"
                     *         },
                     *         "locationAccuracyMetres": null,
                     *         "licenceNumber": "91350100M000100Y43",
                     *         "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "category": "food",
                     *         "phone": "+8657188001234",
                     *         "phoneExtension": null,
                     *         "openingHours": "10:00-21:00",
                     *         "photoIds": [
                     *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *         ],
                     *         "pendingChange": null,
                     *         "revision": 1,
                     *         "rejection": null,
                     *         "suspensionNote": "营业执照已过期。",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "reinstate"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Store"];
                    };
                };
            };
        };
    };
    reinstateStore: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the store.
                 * @example 01a29149-49c6-7120-9775-b2b605e0864f
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "status": "approved",
                     *         "ownerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "name": "巷口面馆",
                     *         "address": "示例路18号",
                     *         "city": "杭州",
                     *         "location": {
                     *           "lat": 30.2561,
                     *           "lng": 120.1652,
                     *           "system": "gcj02"
                     *         },
                     *         "locationAccuracyMetres": null,
                     *         "licenceNumber": "91350100M000100Y43",
                     *         "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "category": "food",
                     *         "phone": "+8657188001234",
                     *         "phoneExtension": null,
                     *         "openingHours": "10:00-21:00",
                     *         "photoIds": [
                     *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *         ],
                     *         "pendingChange": null,
                     *         "revision": 1,
                     *         "rejection": null,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Store"];
                    };
                };
            };
        };
    };
    listBindings: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "in_review" | "approved" | "rejected" | "lost" | "cancelled";
                /** @description The id of the store. */
                storeId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-79b0-9118-dea83f22ef4b",
                     *           "status": "in_review",
                     *           "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "storeName": "巷口面馆",
                     *           "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "evidence": {
                     *             "text": "情况属实，照片见附件。",
                     *             "imageIds": [
                     *               "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *             ]
                     *           },
                     *           "rejection": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "approve",
                     *             "reject"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Binding"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getBinding: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the binding.
                 * @example 01a29149-49c6-79b0-9118-dea83f22ef4b
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-79b0-9118-dea83f22ef4b",
                     *         "status": "in_review",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "evidence": {
                     *           "text": "情况属实，照片见附件。",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "rejection": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "approve",
                     *           "reject"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Binding"];
                    };
                };
            };
        };
    };
    approveBinding: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the binding.
                 * @example 01a29149-49c6-79b0-9118-dea83f22ef4b
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-79b0-9118-dea83f22ef4b",
                     *         "status": "approved",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "evidence": {
                     *           "text": "情况属实，照片见附件。",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "rejection": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Binding"];
                    };
                };
            };
        };
    };
    rejectBinding: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the binding.
                 * @example 01a29149-49c6-79b0-9118-dea83f22ef4b
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "evidence_insufficient",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "evidence_insufficient" | "not_the_owner" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-79b0-9118-dea83f22ef4b",
                     *         "status": "rejected",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "evidence": {
                     *           "text": "情况属实，照片见附件。",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "rejection": {
                     *           "reason": "evidence_insufficient",
                     *           "note": "已电话核实。"
                     *         },
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Binding"];
                    };
                };
            };
        };
    };
    approveBindings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "ids": [
                 *         "01a29149-49c6-79b0-9118-dea83f22ef4b"
                 *       ]
                 *     }
                 */
                "application/json": {
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "approved",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    rejectBindings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "evidence_insufficient",
                 *       "note": "已电话核实。",
                 *       "ids": [
                 *         "01a29149-49c6-79b0-9118-dea83f22ef4b"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "evidence_insufficient" | "not_the_owner" | "other";
                    note?: string | null;
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "rejected",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listTransfers: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "offered" | "in_review" | "approved" | "rejected" | "cancelled" | "expired";
                /** @description The id of the store. */
                storeId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-77c4-9d81-cf4b78deb0fc",
                     *           "status": "offered",
                     *           "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "storeName": "巷口面馆",
                     *           "from": {
                     *             "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *             "nickname": "小满",
                     *             "maskedPhone": "+86138****8000"
                     *           },
                     *           "to": {
                     *             "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *             "nickname": "小满",
                     *             "maskedPhone": "+86138****8000"
                     *           },
                     *           "dueAt": "2026-06-08T02:30:00.000Z",
                     *           "rejection": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Transfer"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getTransfer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the transfer.
                 * @example 01a29149-49c6-77c4-9d81-cf4b78deb0fc
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-77c4-9d81-cf4b78deb0fc",
                     *         "status": "offered",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "from": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "maskedPhone": "+86138****8000"
                     *         },
                     *         "to": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "maskedPhone": "+86138****8000"
                     *         },
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "rejection": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Transfer"];
                    };
                };
            };
        };
    };
    approveTransfer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the transfer.
                 * @example 01a29149-49c6-77c4-9d81-cf4b78deb0fc
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-77c4-9d81-cf4b78deb0fc",
                     *         "status": "approved",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "from": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "maskedPhone": "+86138****8000"
                     *         },
                     *         "to": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "maskedPhone": "+86138****8000"
                     *         },
                     *         "dueAt": null,
                     *         "rejection": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Transfer"];
                    };
                };
            };
        };
    };
    rejectTransfer: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the transfer.
                 * @example 01a29149-49c6-77c4-9d81-cf4b78deb0fc
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "licence_mismatch",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "licence_mismatch" | "suspected_fraud" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-77c4-9d81-cf4b78deb0fc",
                     *         "status": "rejected",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "from": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "maskedPhone": "+86138****8000"
                     *         },
                     *         "to": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "maskedPhone": "+86138****8000"
                     *         },
                     *         "dueAt": null,
                     *         "rejection": {
                     *           "reason": "licence_mismatch",
                     *           "note": "已电话核实。"
                     *         },
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Transfer"];
                    };
                };
            };
        };
    };
    approveTransfers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "ids": [
                 *         "01a29149-49c6-77c4-9d81-cf4b78deb0fc"
                 *       ]
                 *     }
                 */
                "application/json": {
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "approved",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    rejectTransfers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "licence_mismatch",
                 *       "note": "已电话核实。",
                 *       "ids": [
                 *         "01a29149-49c6-77c4-9d81-cf4b78deb0fc"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "licence_mismatch" | "suspected_fraud" | "other";
                    note?: string | null;
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "rejected",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    previewLocation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "text": "https://uri.amap.com/marker?position=120.1652,30.2561"
                 *     }
                 */
                "application/json": {
                    /** @description Whatever was pasted: a link, or the whole text of a Share button. */
                    text: string;
                    /**
                     * @description For numbers that name none.
                     * @enum {string}
                     */
                    system?: "wgs84" | "gcj02" | "bd09";
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "location": {
                     *           "lat": 30.2561,
                     *           "lng": 120.1652,
                     *           "system": "gcj02"
                     *         },
                     *         "source": "pin",
                     *         "isSystemAssumed": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["PastedLocation"];
                    };
                };
            };
        };
    };
    searchAddress: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "city": "杭州",
                 *       "address": "示例路18号"
                 *     }
                 */
                "application/json": {
                    city: string;
                    address: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "label": "浙江省杭州市示例路18号",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "isExact": true
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Place"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    checkLocation: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "city": "杭州",
                 *       "location": {
                 *         "lat": 30.2561,
                 *         "lng": 120.1652,
                 *         "system": "gcj02"
                 *       },
                 *       "locationAccuracyMetres": 2000
                 *     }
                 */
                "application/json": {
                    /** @default  */
                    city?: string;
                    location: components["schemas"]["Location"];
                    /**
                     * @description What the device reported, if the location came from one.
                     * @default null
                     */
                    locationAccuracyMetres?: number | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "code": "rough_location",
                     *           "detail": "设备定位的误差可达 2 公里，达人可能无法定位签到。从地图中选点会更准确。"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["LocationWarning"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listOrders: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "draft" | "in_review" | "open" | "closed" | "completed" | "rejected" | "cancelled";
                /** @description The id of the store. */
                storeId?: string;
                /** @description The id of the account. */
                merchantId?: string;
                /** @description The id of the campaign. */
                campaignId?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *           "status": "draft",
                     *           "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "storeName": "巷口面馆",
                     *           "campaign": null,
                     *           "title": "招牌面试吃",
                     *           "brief": "拍下门头和招牌面，说说真实感受。",
                     *           "perk": "两碗面",
                     *           "platform": "douyin",
                     *           "contentType": "video",
                     *           "slots": 3,
                     *           "reward": {
                     *             "amount": 10000,
                     *             "currency": "CNY"
                     *           },
                     *           "rewardTiers": [],
                     *           "minFollowers": 1000,
                     *           "claimBy": "2026-06-30T16:00:00.000Z",
                     *           "daysToVisit": 7,
                     *           "daysToPublish": 7,
                     *           "daysToKeep": 30,
                     *           "selection": "first_come",
                     *           "draftReview": false,
                     *           "draftReviewer": "staff",
                     *           "checkInByCodeOnly": false,
                     *           "visitingHours": [
                     *             {
                     *               "days": [
                     *                 1,
                     *                 2,
                     *                 3,
                     *                 4,
                     *                 5
                     *               ],
                     *               "from": "11:00",
                     *               "to": "14:00"
                     *             }
                     *           ],
                     *           "partySize": 2,
                     *           "referenceImageIds": [],
                     *           "requiredTags": [
                     *             "#杭州探店"
                     *           ],
                     *           "customerOffer": "送小菜一份",
                     *           "awaitedTopUpId": null,
                     *           "fee": {
                     *             "amount": 1000,
                     *             "currency": "CNY"
                     *           },
                     *           "total": {
                     *             "amount": 33000,
                     *             "currency": "CNY"
                     *           },
                     *           "settledSlots": 0,
                     *           "refundedSlots": 0,
                     *           "rejection": null,
                     *           "endCause": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "paidAt": null,
                     *           "openedAt": null,
                     *           "closedAt": null,
                     *           "signals": [],
                     *           "actions": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Order"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the order.
                 * @example 01a29149-49c6-7c0c-9c83-5c6f66d2472e
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "status": "draft",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "campaign": null,
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "slots": 3,
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "rewardTiers": [],
                     *         "minFollowers": 1000,
                     *         "claimBy": "2026-06-30T16:00:00.000Z",
                     *         "daysToVisit": 7,
                     *         "daysToPublish": 7,
                     *         "daysToKeep": 30,
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "draftReviewer": "staff",
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "awaitedTopUpId": null,
                     *         "fee": {
                     *           "amount": 1000,
                     *           "currency": "CNY"
                     *         },
                     *         "total": {
                     *           "amount": 33000,
                     *           "currency": "CNY"
                     *         },
                     *         "settledSlots": 0,
                     *         "refundedSlots": 0,
                     *         "rejection": null,
                     *         "endCause": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "paidAt": null,
                     *         "openedAt": null,
                     *         "closedAt": null,
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Order"];
                    };
                };
            };
        };
    };
    getOrderProgress: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the order.
                 * @example 01a29149-49c6-7c0c-9c83-5c6f66d2472e
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "slots": 3,
                     *         "slotsLeft": 2,
                     *         "slotsTaken": 1,
                     *         "tasks": {
                     *           "applied": 0,
                     *           "claimed": 0,
                     *           "visited": 0,
                     *           "draft_submitted": 0,
                     *           "submitted": 0,
                     *           "changes_requested": 0,
                     *           "approved": 0,
                     *           "rejected": 0,
                     *           "disputed": 0,
                     *           "completed": 1,
                     *           "declined": 0,
                     *           "abandoned": 0,
                     *           "expired": 0,
                     *           "cancelled": 0,
                     *           "failed": 0
                     *         },
                     *         "spent": {
                     *           "amount": 11000,
                     *           "currency": "CNY"
                     *         },
                     *         "selfReported": {
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         },
                     *         "costPerThousandViews": {
                     *           "amount": 500,
                     *           "currency": "CNY"
                     *         },
                     *         "redemptions": 1,
                     *         "revenue": {
                     *           "amount": 8800,
                     *           "currency": "CNY"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Progress"];
                    };
                };
            };
        };
    };
    approveOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the order.
                 * @example 01a29149-49c6-7c0c-9c83-5c6f66d2472e
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "status": "open",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "campaign": null,
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "slots": 3,
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "rewardTiers": [],
                     *         "minFollowers": 1000,
                     *         "claimBy": "2026-06-30T16:00:00.000Z",
                     *         "daysToVisit": 7,
                     *         "daysToPublish": 7,
                     *         "daysToKeep": 30,
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "draftReviewer": "staff",
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "awaitedTopUpId": null,
                     *         "fee": {
                     *           "amount": 1000,
                     *           "currency": "CNY"
                     *         },
                     *         "total": {
                     *           "amount": 33000,
                     *           "currency": "CNY"
                     *         },
                     *         "settledSlots": 0,
                     *         "refundedSlots": 0,
                     *         "rejection": null,
                     *         "endCause": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "paidAt": "2026-06-01T02:30:00.000Z",
                     *         "openedAt": "2026-06-01T02:30:00.000Z",
                     *         "closedAt": null,
                     *         "signals": [],
                     *         "actions": [
                     *           "close"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Order"];
                    };
                };
            };
        };
    };
    rejectOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the order.
                 * @example 01a29149-49c6-7c0c-9c83-5c6f66d2472e
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "misleading",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "misleading" | "demands_praise" | "prohibited_content" | "terms_unclear" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "status": "rejected",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "campaign": null,
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "slots": 3,
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "rewardTiers": [],
                     *         "minFollowers": 1000,
                     *         "claimBy": "2026-06-30T16:00:00.000Z",
                     *         "daysToVisit": 7,
                     *         "daysToPublish": 7,
                     *         "daysToKeep": 30,
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "draftReviewer": "staff",
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "awaitedTopUpId": null,
                     *         "fee": {
                     *           "amount": 1000,
                     *           "currency": "CNY"
                     *         },
                     *         "total": {
                     *           "amount": 33000,
                     *           "currency": "CNY"
                     *         },
                     *         "settledSlots": 0,
                     *         "refundedSlots": 0,
                     *         "rejection": {
                     *           "reason": "misleading",
                     *           "note": "已电话核实。"
                     *         },
                     *         "endCause": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "paidAt": "2026-06-01T02:30:00.000Z",
                     *         "openedAt": null,
                     *         "closedAt": null,
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Order"];
                    };
                };
            };
        };
    };
    approveOrders: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "ids": [
                 *         "01a29149-49c6-7c0c-9c83-5c6f66d2472e"
                 *       ]
                 *     }
                 */
                "application/json": {
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "approved",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    rejectOrders: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "misleading",
                 *       "note": "已电话核实。",
                 *       "ids": [
                 *         "01a29149-49c6-7c0c-9c83-5c6f66d2472e"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "misleading" | "demands_praise" | "prohibited_content" | "terms_unclear" | "other";
                    note?: string | null;
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "rejected",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    closeOrder: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the order.
                 * @example 01a29149-49c6-7c0c-9c83-5c6f66d2472e
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "status": "closed",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *         "storeName": "巷口面馆",
                     *         "campaign": null,
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "slots": 3,
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "rewardTiers": [],
                     *         "minFollowers": 1000,
                     *         "claimBy": "2026-06-30T16:00:00.000Z",
                     *         "daysToVisit": 7,
                     *         "daysToPublish": 7,
                     *         "daysToKeep": 30,
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "draftReviewer": "staff",
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "awaitedTopUpId": null,
                     *         "fee": {
                     *           "amount": 1000,
                     *           "currency": "CNY"
                     *         },
                     *         "total": {
                     *           "amount": 33000,
                     *           "currency": "CNY"
                     *         },
                     *         "settledSlots": 0,
                     *         "refundedSlots": 0,
                     *         "rejection": null,
                     *         "endCause": "merchant",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "paidAt": "2026-06-01T02:30:00.000Z",
                     *         "openedAt": "2026-06-01T02:30:00.000Z",
                     *         "closedAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Order"];
                    };
                };
            };
        };
    };
    closeCampaign: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the campaign.
                 * @example 01a29149-49c6-7d09-94fa-3509d88c262c
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7d09-94fa-3509d88c262c",
                     *         "status": "closed",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "slots": 3,
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "rewardTiers": [],
                     *         "minFollowers": 1000,
                     *         "claimBy": "2026-06-30T16:00:00.000Z",
                     *         "daysToVisit": 7,
                     *         "daysToPublish": 7,
                     *         "daysToKeep": 30,
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "draftReviewer": "staff",
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "awaitedTopUpId": null,
                     *         "fee": {
                     *           "amount": 1000,
                     *           "currency": "CNY"
                     *         },
                     *         "total": {
                     *           "amount": 33000,
                     *           "currency": "CNY"
                     *         },
                     *         "settledSlots": 0,
                     *         "refundedSlots": 0,
                     *         "rejection": null,
                     *         "endCause": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "paidAt": null,
                     *         "openedAt": null,
                     *         "actions": [],
                     *         "orderIds": [
                     *           "01a29149-49c6-7c0c-9c83-5c6f66d2472e"
                     *         ],
                     *         "storeIds": [
                     *           "01a29149-49c6-7120-9775-b2b605e0864f"
                     *         ],
                     *         "orders": {
                     *           "draft": 1,
                     *           "in_review": 0,
                     *           "open": 0,
                     *           "closed": 0,
                     *           "completed": 0,
                     *           "rejected": 0,
                     *           "cancelled": 0
                     *         },
                     *         "maxPerInfluencer": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Campaign"];
                    };
                };
            };
        };
    };
    listMessages: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-78f3-9250-874a6ae1ca8c",
                     *           "taskId": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *           "number": 1,
                     *           "by": "merchant",
                     *           "text": "我们两个人，十二点到。",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "sentAt": "2026-06-01T02:30:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Message"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listPastPosts: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "platform": "douyin",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "takenDown": false,
                     *           "completedAt": "2026-06-01T02:30:00.000Z",
                     *           "selfReported": {
                     *             "views": 22000,
                     *             "likes": 860,
                     *             "comments": 54,
                     *             "shares": 31
                     *           },
                     *           "rating": {
                     *             "stars": 5,
                     *             "comment": "合作愉快。"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["PastPost"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    approveTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "approved",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": null,
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "accept",
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    rejectTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "not_labelled_as_ad",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "not_labelled_as_ad" | "off_brief" | "wrong_store" | "not_own_channel" | "unreachable" | "copied" | "prohibited_content" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "rejected",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": null,
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": {
                     *           "reason": "not_labelled_as_ad",
                     *           "note": "已电话核实。"
                     *         },
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    approveTasks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "ids": [
                 *         "01a29149-49c6-74ad-9638-bcbf2b54cca0"
                 *       ]
                 *     }
                 */
                "application/json": {
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "approved",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    rejectTasks: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "not_labelled_as_ad",
                 *       "note": "已电话核实。",
                 *       "ids": [
                 *         "01a29149-49c6-74ad-9638-bcbf2b54cca0"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "not_labelled_as_ad" | "off_brief" | "wrong_store" | "not_own_channel" | "unreachable" | "copied" | "prohibited_content" | "other";
                    note?: string | null;
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "rejected",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    requestChanges: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "not_labelled_as_ad",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "not_labelled_as_ad" | "off_brief" | "wrong_store" | "not_own_channel" | "unreachable" | "copied" | "prohibited_content" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "changes_requested",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": null,
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": {
                     *           "reason": "not_labelled_as_ad",
                     *           "note": "已电话核实。"
                     *         },
                     *         "changeRequests": 1,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    approveDraft: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "visited",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": null,
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    requestDraftChanges: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "not_labelled_as_ad",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "not_labelled_as_ad" | "off_brief" | "wrong_store" | "not_own_channel" | "unreachable" | "copied" | "prohibited_content" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "visited",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": null,
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    pickTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "claimed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": null,
                     *         "draft": null,
                     *         "content": null,
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "uphold_store_report",
                     *           "dismiss_store_report",
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    declineTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "declined",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": null,
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": null,
                     *         "draft": null,
                     *         "content": null,
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": "已电话核实。",
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    resolveDispute: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。",
                 *       "outcome": "completed"
                 *     }
                 */
                "application/json": {
                    note: string;
                    /** @enum {string} */
                    outcome: "completed" | "failed";
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "completed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": "2026-07-01T02:30:00.000Z",
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "ratingOfMerchant": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "selfReported": {
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         },
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "confirm_results",
                     *           "dismiss_results",
                     *           "confirm_takedown",
                     *           "dismiss_takedown"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    confirmTakedown: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "completed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": "2026-07-01T02:30:00.000Z",
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "ratingOfMerchant": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "selfReported": {
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         },
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "confirm_results",
                     *           "dismiss_results",
                     *           "confirm_takedown",
                     *           "dismiss_takedown"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    dismissTakedown: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "completed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": "2026-07-01T02:30:00.000Z",
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "ratingOfMerchant": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "selfReported": {
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         },
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "confirm_results",
                     *           "dismiss_results",
                     *           "confirm_takedown",
                     *           "dismiss_takedown"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    confirmResults: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "submittedAt": "2026-06-01T02:30:00.000Z"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: date-time
                     * @description Of the proof that was looked at. A newer one is refused.
                     */
                    submittedAt: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "completed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": "2026-07-01T02:30:00.000Z",
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "ratingOfMerchant": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "selfReported": {
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         },
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "confirm_results",
                     *           "dismiss_results",
                     *           "confirm_takedown",
                     *           "dismiss_takedown"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    dismissResults: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。",
                 *       "submittedAt": "2026-06-01T02:30:00.000Z"
                 *     }
                 */
                "application/json": {
                    note: string;
                    /**
                     * Format: date-time
                     * @description Of the proof that was looked at. A newer one is refused.
                     */
                    submittedAt: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "completed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": "2026-07-01T02:30:00.000Z",
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "ratingOfMerchant": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "selfReported": {
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         },
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "confirm_results",
                     *           "dismiss_results",
                     *           "confirm_takedown",
                     *           "dismiss_takedown"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    upholdStoreReport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "cancelled",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": null,
                     *         "draft": null,
                     *         "content": null,
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": "已电话核实。",
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    dismissStoreReport: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "claimed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": null,
                     *         "draft": null,
                     *         "content": null,
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "uphold_store_report",
                     *           "dismiss_store_report",
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    acceptTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "completed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": "2026-07-01T02:30:00.000Z",
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "ratingOfMerchant": {
                     *           "stars": 5,
                     *           "comment": "合作愉快。"
                     *         },
                     *         "selfReported": {
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         },
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "confirm_results",
                     *           "dismiss_results",
                     *           "confirm_takedown",
                     *           "dismiss_takedown"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    cancelTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "cancelled",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": null,
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": null,
                     *         "draft": null,
                     *         "content": null,
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": "已电话核实。",
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    correctLink: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "text": "招牌面真香 https://www.douyin.com/video/7591814684300000001"
                 *     }
                 */
                "application/json": {
                    /** @description Whatever was pasted: a link, or the whole text of a Share button. */
                    text: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "submitted",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": {
                     *           "at": "2026-06-01T02:30:00.000Z",
                     *           "method": "code"
                     *         },
                     *         "draft": null,
                     *         "content": {
                     *           "kind": "post",
                     *           "platform": "douyin",
                     *           "postId": "7591814684300000001",
                     *           "url": "https://www.douyin.com/video/7591814684300000001",
                     *           "shortLink": null,
                     *           "live": null,
                     *           "submittedAt": "2026-06-01T02:30:00.000Z",
                     *           "keepUntil": null,
                     *           "pastedText": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "answers": null,
                     *           "claimedByAnother": false,
                     *           "screenshotUsedBefore": false
                     *         },
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "correct_link",
                     *           "approve",
                     *           "request_changes",
                     *           "reject",
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    listChannels: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "in_review" | "approved" | "rejected" | "removed";
                /** @description The id of the account. */
                accountId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "status": "in_review",
                     *           "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "platform": "douyin",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "shortLink": null,
                     *           "followers": 20000,
                     *           "approvedFollowers": null,
                     *           "proofCode": "TD64CC4486",
                     *           "ownershipProven": false,
                     *           "screenshotId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "rejection": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "signals": [],
                     *           "actions": [
                     *             "approve",
                     *             "reject",
                     *             "revoke"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Channel"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getChannel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the channel.
                 * @example 01a29149-49c6-74cf-9c7e-8bc4a6b43787
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *         "status": "in_review",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "platform": "douyin",
                     *         "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *         "shortLink": null,
                     *         "followers": 20000,
                     *         "approvedFollowers": null,
                     *         "proofCode": "TD64CC4486",
                     *         "ownershipProven": false,
                     *         "screenshotId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "rejection": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "approve",
                     *           "reject",
                     *           "revoke"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Channel"];
                    };
                };
            };
        };
    };
    revokeChannel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the channel.
                 * @example 01a29149-49c6-74cf-9c7e-8bc4a6b43787
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "not_the_owner",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "not_the_owner" | "followers_overstated" | "profile_unreachable" | "unsuitable_content" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *         "status": "rejected",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "platform": "douyin",
                     *         "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *         "shortLink": null,
                     *         "followers": 20000,
                     *         "approvedFollowers": null,
                     *         "proofCode": "TD64CC4486",
                     *         "ownershipProven": false,
                     *         "screenshotId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "rejection": {
                     *           "reason": "not_the_owner",
                     *           "note": "已电话核实。"
                     *         },
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Channel"];
                    };
                };
            };
        };
    };
    approveChannel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the channel.
                 * @example 01a29149-49c6-74cf-9c7e-8bc4a6b43787
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "ownershipProven": false
                 *     }
                 */
                "application/json": {
                    /** @description You have seen the channel's proofCode in the profile's bio. */
                    ownershipProven?: boolean;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *         "status": "approved",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "platform": "douyin",
                     *         "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *         "shortLink": null,
                     *         "followers": 20000,
                     *         "approvedFollowers": 20000,
                     *         "proofCode": "TD64CC4486",
                     *         "ownershipProven": false,
                     *         "screenshotId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "rejection": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "revoke"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Channel"];
                    };
                };
            };
        };
    };
    rejectChannel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the channel.
                 * @example 01a29149-49c6-74cf-9c7e-8bc4a6b43787
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "not_the_owner",
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "not_the_owner" | "followers_overstated" | "profile_unreachable" | "unsuitable_content" | "other";
                    note?: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *         "status": "rejected",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "platform": "douyin",
                     *         "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *         "shortLink": null,
                     *         "followers": 20000,
                     *         "approvedFollowers": null,
                     *         "proofCode": "TD64CC4486",
                     *         "ownershipProven": false,
                     *         "screenshotId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "rejection": {
                     *           "reason": "not_the_owner",
                     *           "note": "已电话核实。"
                     *         },
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Channel"];
                    };
                };
            };
        };
    };
    approveChannels: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "ids": [
                 *         "01a29149-49c6-74cf-9c7e-8bc4a6b43787"
                 *       ]
                 *     }
                 */
                "application/json": {
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "approved",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    rejectChannels: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "reason": "not_the_owner",
                 *       "note": "已电话核实。",
                 *       "ids": [
                 *         "01a29149-49c6-74cf-9c7e-8bc4a6b43787"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    reason: "not_the_owner" | "followers_overstated" | "profile_unreachable" | "unsuitable_content" | "other";
                    note?: string | null;
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "status": "rejected",
                     *           "code": null,
                     *           "detail": null
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DecisionOutcome"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listAccounts: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "active" | "suspended" | "deleted";
                role?: "merchant" | "influencer" | "reviewer" | "finance" | "admin" | "support";
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "status": "active",
                     *           "phone": "+8613800138000",
                     *           "email": "xiaoman@example.com",
                     *           "roles": [
                     *             "reviewer"
                     *           ],
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "gender": "female",
                     *           "country": "CN",
                     *           "province": "浙江",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "language": "en",
                     *           "totpEnrolled": false,
                     *           "suspensionNote": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "change_phone",
                     *             "suspend"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    suspendAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "suspended",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": "多次提交他人的作品。",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "reinstate"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    reinstateAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    replaceLostPhone: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "phone": "+8613800138000",
                 *       "code": "123456"
                 *     }
                 */
                "application/json": {
                    /** @example 13800138000 */
                    phone: string;
                    /** @example 123456 */
                    code: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    getStanding: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "credit": 100,
                     *         "completedTasks": 6,
                     *         "rating": {
                     *           "average": 4.8,
                     *           "count": 5
                     *         },
                     *         "runningTasks": 1,
                     *         "recoversAt": null
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Standing"];
                    };
                };
            };
        };
    };
    listCreditChanges: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7774-9ccd-203e2fcb80ab",
                     *           "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "reason": "completed",
                     *           "points": 2,
                     *           "rulePoints": 1,
                     *           "creditAfter": 100,
                     *           "taskId": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *           "reversesId": null,
                     *           "note": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["CreditChange"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    reverseCreditChange: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the credit change.
                 * @example 01a29149-49c6-7774-9ccd-203e2fcb80ab
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "credit": 100,
                     *         "completedTasks": 6,
                     *         "rating": {
                     *           "average": 4.8,
                     *           "count": 5
                     *         },
                     *         "runningTasks": 1,
                     *         "recoversAt": null
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Standing"];
                    };
                };
            };
        };
    };
    getMoneyOverview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "balances": [
                     *           {
                     *             "role": "merchant",
                     *             "available": {
                     *               "amount": 19900,
                     *               "currency": "CNY"
                     *             }
                     *           }
                     *         ],
                     *         "inEscrow": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "beingWithdrawn": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "pending": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "owed": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "heldBy": null,
                     *         "payee": {
                     *           "method": "bank",
                     *           "name": "王小满",
                     *           "account": "****3445",
                     *           "bank": "工商银行"
                     *         },
                     *         "escrows": [
                     *           {
                     *             "orderId": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *             "orderTitle": "招牌面试吃",
                     *             "storeName": "巷口面馆",
                     *             "amount": {
                     *               "amount": 19900,
                     *               "currency": "CNY"
                     *             }
                     *           }
                     *         ],
                     *         "rewards": [
                     *           {
                     *             "taskId": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *             "orderId": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *             "orderTitle": "招牌面试吃",
                     *             "storeName": "巷口面馆",
                     *             "stage": "in_review",
                     *             "amount": {
                     *               "amount": 19900,
                     *               "currency": "CNY"
                     *             },
                     *             "dueAt": "2026-06-08T02:30:00.000Z"
                     *           }
                     *         ],
                     *         "vouchers": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["MoneyOverview"];
                    };
                };
            };
        };
    };
    listWithdrawalsOfAccount: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *           "status": "requested",
                     *           "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "role": "merchant",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "payee": {
                     *             "method": "bank",
                     *             "name": "王小满",
                     *             "account": "****3445",
                     *             "bank": "工商银行"
                     *           },
                     *           "batchId": null,
                     *           "note": null,
                     *           "failure": null,
                     *           "heldBy": null,
                     *           "awaitsSecondPerson": false,
                     *           "lastError": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "expectedBy": "2026-06-04T02:30:00.000Z",
                     *           "sentAt": null,
                     *           "stoppedAt": null,
                     *           "paidAt": null,
                     *           "signals": [],
                     *           "actions": [
                     *             "approve",
                     *             "reject"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Withdrawal"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listTopUpsOfAccount: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7a4f-9bfc-06cd29de256c",
                     *           "status": "pending",
                     *           "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "refunded": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "chargedBack": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "provider": "alipay",
                     *           "reference": null,
                     *           "payUrl": "https://tandian.example/api/merchant/v1/top-ups/01a29149-49c6-7089-9b32-dd8064cc4486/checkout",
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "expiresAt": "2026-06-01T04:30:00.000Z",
                     *           "paidAt": null,
                     *           "actions": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["TopUp"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listEntriesOfAccount: {
        parameters: {
            query: {
                cursor?: string;
                limit?: number;
                /** @example merchant */
                role: "merchant" | "influencer";
            };
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7089-9b32-dd8064cc4486
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "42",
                     *           "account": "wallet:merchant:01a29149-49c6-7089-9b32-dd8064cc4486",
                     *           "kind": "top_up",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "balance": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "orderId": null,
                     *           "orderTitle": null,
                     *           "storeName": null,
                     *           "taskId": null,
                     *           "sourceId": "01a29149-49c6-73f9-909a-027d47f5cc52",
                     *           "postedAt": "2026-06-01T02:30:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Entry"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    startTotp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "secret": "JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP",
                     *         "uri": "otpauth://totp/Tandian:xiaoman?secret=JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Totp"];
                    };
                };
            };
        };
    };
    confirmTotp: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "totp": "123456"
                 *     }
                 */
                "application/json": {
                    /** @example 123456 */
                    totp: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    listStaff: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "active" | "suspended" | "deleted";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "status": "active",
                     *           "phone": "+8613800138000",
                     *           "email": "xiaoman@example.com",
                     *           "roles": [
                     *             "reviewer"
                     *           ],
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "gender": "female",
                     *           "country": "CN",
                     *           "province": "浙江",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "language": "en",
                     *           "totpEnrolled": false,
                     *           "suspensionNote": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "change_phone",
                     *             "suspend"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    createStaff: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "email": "xiaoman@example.com",
                 *       "password": "noodles by the lake",
                 *       "roles": [
                 *         "reviewer"
                 *       ],
                 *       "nickname": "小满"
                 *     }
                 */
                "application/json": {
                    /** @example name@example.com */
                    email: string;
                    password: string;
                    roles: ("reviewer" | "finance" | "admin" | "support")[];
                    nickname?: string | null;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    assignStaffRoles: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "roles": [
                 *         "reviewer"
                 *       ]
                 *     }
                 */
                "application/json": {
                    roles: ("reviewer" | "finance" | "admin" | "support")[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    assignStaffPassword: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "password": "noodles by the lake"
                 *     }
                 */
                "application/json": {
                    password: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "status": "active",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "reviewer"
                     *         ],
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "gender": "female",
                     *         "country": "CN",
                     *         "province": "浙江",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "language": "en",
                     *         "totpEnrolled": false,
                     *         "suspensionNote": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_phone",
                     *           "suspend"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Account"];
                    };
                };
            };
        };
    };
    listFieldReps: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "areaCodes": [
                     *             "0571"
                     *           ],
                     *           "cities": [
                     *             "杭州"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["FieldRep"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getBonusReport: {
        parameters: {
            query: {
                /**
                 * @description YYYY-MM, in the platform's time zone.
                 * @example 2026-06
                 */
                month: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "month": "2026-06",
                     *         "reps": [
                     *           {
                     *             "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *             "nickname": "小满",
                     *             "stores": [
                     *               {
                     *                 "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *                 "name": "巷口面馆"
                     *               }
                     *             ],
                     *             "bonus": {
                     *               "amount": 5000,
                     *               "currency": "CNY"
                     *             }
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["BonusReport"];
                    };
                };
            };
        };
    };
    assignTerritory: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                /**
                 * @example {
                 *       "areaCodes": [
                 *         "0571"
                 *       ],
                 *       "cities": [
                 *         "杭州"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @default [] */
                    areaCodes?: string[];
                    /** @default [] */
                    cities?: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "nickname": "小满",
                     *         "areaCodes": [
                     *           "0571"
                     *         ],
                     *         "cities": [
                     *           "杭州"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["FieldRep"];
                    };
                };
            };
        };
    };
    listWithdrawals: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "requested" | "approved" | "sent" | "paid" | "rejected" | "cancelled" | "failed";
                /** @description The id of the account. */
                accountId?: string;
                /** @description The id of the payout batch. */
                batchId?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *           "status": "requested",
                     *           "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "role": "merchant",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "payee": {
                     *             "method": "bank",
                     *             "name": "王小满",
                     *             "account": "****3445",
                     *             "bank": "工商银行"
                     *           },
                     *           "batchId": null,
                     *           "note": null,
                     *           "failure": null,
                     *           "heldBy": null,
                     *           "awaitsSecondPerson": false,
                     *           "lastError": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "expectedBy": "2026-06-04T02:30:00.000Z",
                     *           "sentAt": null,
                     *           "stoppedAt": null,
                     *           "paidAt": null,
                     *           "signals": [],
                     *           "actions": [
                     *             "approve",
                     *             "reject"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Withdrawal"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getWithdrawalTotals: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "requested": {
                     *           "count": 1,
                     *           "total": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "approved": {
                     *           "count": 1,
                     *           "total": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "sent": {
                     *           "count": 1,
                     *           "total": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           }
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["WithdrawalTotals"];
                    };
                };
            };
        };
    };
    getWithdrawal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the withdrawal.
                 * @example 01a29149-49c6-75a3-9c99-f29e3aa60fd9
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *         "status": "requested",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "payee": {
                     *           "method": "bank",
                     *           "name": "王小满",
                     *           "account": "****3445",
                     *           "bank": "工商银行"
                     *         },
                     *         "batchId": null,
                     *         "note": null,
                     *         "failure": null,
                     *         "heldBy": null,
                     *         "awaitsSecondPerson": false,
                     *         "lastError": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expectedBy": "2026-06-04T02:30:00.000Z",
                     *         "sentAt": null,
                     *         "stoppedAt": null,
                     *         "paidAt": null,
                     *         "signals": [],
                     *         "actions": [
                     *           "approve",
                     *           "reject"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
        };
    };
    approveWithdrawal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the withdrawal.
                 * @example 01a29149-49c6-75a3-9c99-f29e3aa60fd9
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *         "status": "approved",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "payee": {
                     *           "method": "bank",
                     *           "name": "王小满",
                     *           "account": "****3445",
                     *           "bank": "工商银行"
                     *         },
                     *         "batchId": null,
                     *         "note": null,
                     *         "failure": null,
                     *         "heldBy": null,
                     *         "awaitsSecondPerson": false,
                     *         "lastError": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expectedBy": "2026-06-04T02:30:00.000Z",
                     *         "sentAt": null,
                     *         "stoppedAt": null,
                     *         "paidAt": null,
                     *         "signals": [],
                     *         "actions": [
                     *           "reject"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
        };
    };
    approveWithdrawals: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "ids": [
                 *         "01a29149-49c6-75a3-9c99-f29e3aa60fd9"
                 *       ]
                 *     }
                 */
                "application/json": {
                    ids: string[];
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "done": {
                     *           "count": 1,
                     *           "total": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "awaitingSecondPerson": {
                     *           "count": 0,
                     *           "total": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "refused": {
                     *           "count": 0,
                     *           "total": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "lines": [
                     *           {
                     *             "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *             "outcome": "done",
                     *             "amount": {
                     *               "amount": 19900,
                     *               "currency": "CNY"
                     *             },
                     *             "code": null,
                     *             "detail": null
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["WithdrawalOutcomes"];
                    };
                };
            };
        };
    };
    rejectWithdrawal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the withdrawal.
                 * @example 01a29149-49c6-75a3-9c99-f29e3aa60fd9
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *         "status": "rejected",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "payee": {
                     *           "method": "bank",
                     *           "name": "王小满",
                     *           "account": "****3445",
                     *           "bank": "工商银行"
                     *         },
                     *         "batchId": null,
                     *         "note": "已电话核实。",
                     *         "failure": null,
                     *         "heldBy": null,
                     *         "awaitsSecondPerson": false,
                     *         "lastError": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expectedBy": null,
                     *         "sentAt": null,
                     *         "stoppedAt": null,
                     *         "paidAt": null,
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
        };
    };
    stopWithdrawal: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the withdrawal.
                 * @example 01a29149-49c6-75a3-9c99-f29e3aa60fd9
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "支付宝后台查无此单。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *         "status": "sent",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "payee": {
                     *           "method": "bank",
                     *           "name": "王小满",
                     *           "account": "****3445",
                     *           "bank": "工商银行"
                     *         },
                     *         "batchId": null,
                     *         "note": "支付宝后台查无此单。",
                     *         "failure": null,
                     *         "heldBy": null,
                     *         "awaitsSecondPerson": false,
                     *         "lastError": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expectedBy": "2026-06-04T02:30:00.000Z",
                     *         "sentAt": "2026-06-01T02:30:00.000Z",
                     *         "stoppedAt": null,
                     *         "paidAt": null,
                     *         "signals": [],
                     *         "actions": [
                     *           "stop",
                     *           "mark_paid",
                     *           "mark_failed"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
        };
    };
    markWithdrawalPaid: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the withdrawal.
                 * @example 01a29149-49c6-75a3-9c99-f29e3aa60fd9
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *         "status": "paid",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "payee": {
                     *           "method": "bank",
                     *           "name": "王小满",
                     *           "account": "****3445",
                     *           "bank": "工商银行"
                     *         },
                     *         "batchId": "01a29149-49c6-7082-9dcf-20917f85c614",
                     *         "note": null,
                     *         "failure": null,
                     *         "heldBy": null,
                     *         "awaitsSecondPerson": false,
                     *         "lastError": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expectedBy": null,
                     *         "sentAt": "2026-06-01T02:30:00.000Z",
                     *         "stoppedAt": null,
                     *         "paidAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "mark_failed"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
        };
    };
    markWithdrawalFailed: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the withdrawal.
                 * @example 01a29149-49c6-75a3-9c99-f29e3aa60fd9
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *         "status": "failed",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "payee": {
                     *           "method": "bank",
                     *           "name": "王小满",
                     *           "account": "****3445",
                     *           "bank": "工商银行"
                     *         },
                     *         "batchId": "01a29149-49c6-7082-9dcf-20917f85c614",
                     *         "note": "已电话核实。",
                     *         "failure": null,
                     *         "heldBy": null,
                     *         "awaitsSecondPerson": false,
                     *         "lastError": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expectedBy": null,
                     *         "sentAt": "2026-06-01T02:30:00.000Z",
                     *         "stoppedAt": null,
                     *         "paidAt": null,
                     *         "signals": [],
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Withdrawal"];
                    };
                };
            };
        };
    };
    listPayoutBatches: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7082-9dcf-20917f85c614",
                     *           "status": "open",
                     *           "lines": 1,
                     *           "openLines": 1,
                     *           "total": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["PayoutBatch"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    makePayoutBatch: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7082-9dcf-20917f85c614",
                     *         "status": "open",
                     *         "lines": 1,
                     *         "openLines": 1,
                     *         "total": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["PayoutBatch"];
                    };
                };
            };
        };
    };
    markBatchPaid: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the payout batch.
                 * @example 01a29149-49c6-7082-9dcf-20917f85c614
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "total": {
                 *         "amount": 19900,
                 *         "currency": "CNY"
                 *       }
                 *     }
                 */
                "application/json": {
                    total: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "done": {
                     *           "count": 1,
                     *           "total": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "awaitingSecondPerson": {
                     *           "count": 0,
                     *           "total": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "refused": {
                     *           "count": 0,
                     *           "total": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "lines": [
                     *           {
                     *             "id": "01a29149-49c6-75a3-9c99-f29e3aa60fd9",
                     *             "outcome": "done",
                     *             "amount": {
                     *               "amount": 19900,
                     *               "currency": "CNY"
                     *             },
                     *             "code": null,
                     *             "detail": null
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["WithdrawalOutcomes"];
                    };
                };
            };
        };
    };
    listTopUps: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "pending" | "paid" | "expired";
                /** @description The id of the account. */
                merchantId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7a4f-9bfc-06cd29de256c",
                     *           "status": "pending",
                     *           "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "refunded": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "chargedBack": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "provider": "alipay",
                     *           "reference": null,
                     *           "payUrl": "https://tandian.example/api/merchant/v1/top-ups/01a29149-49c6-7089-9b32-dd8064cc4486/checkout",
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "expiresAt": "2026-06-01T04:30:00.000Z",
                     *           "paidAt": null,
                     *           "actions": []
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["TopUp"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getTopUp: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the top-up.
                 * @example 01a29149-49c6-7a4f-9bfc-06cd29de256c
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7a4f-9bfc-06cd29de256c",
                     *         "status": "pending",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "refunded": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "chargedBack": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "provider": "alipay",
                     *         "reference": null,
                     *         "payUrl": "https://tandian.example/api/merchant/v1/top-ups/01a29149-49c6-7089-9b32-dd8064cc4486/checkout",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expiresAt": "2026-06-01T04:30:00.000Z",
                     *         "paidAt": null,
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["TopUp"];
                    };
                };
            };
        };
    };
    listIncidents: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "open" | "resolved";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-747c-9079-76410e50a6ba",
                     *           "status": "open",
                     *           "kind": "bad_signature",
                     *           "provider": "alipay",
                     *           "topUpId": null,
                     *           "withdrawalId": null,
                     *           "accountId": null,
                     *           "role": null,
                     *           "amount": null,
                     *           "detail": "a notification had a wrong signature",
                     *           "detailZh": null,
                     *           "note": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "resolve",
                     *             "book"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Incident"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    resolveIncident: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the incident.
                 * @example 01a29149-49c6-747c-9079-76410e50a6ba
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-747c-9079-76410e50a6ba",
                     *         "status": "resolved",
                     *         "kind": "bad_signature",
                     *         "provider": "alipay",
                     *         "topUpId": null,
                     *         "withdrawalId": null,
                     *         "accountId": null,
                     *         "role": null,
                     *         "amount": null,
                     *         "detail": "a notification had a wrong signature",
                     *         "detailZh": null,
                     *         "note": "已电话核实。",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Incident"];
                    };
                };
            };
        };
    };
    bookIncident: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the incident.
                 * @example 01a29149-49c6-747c-9079-76410e50a6ba
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-747c-9079-76410e50a6ba",
                     *         "status": "resolved",
                     *         "kind": "bad_signature",
                     *         "provider": "alipay",
                     *         "topUpId": null,
                     *         "withdrawalId": null,
                     *         "accountId": null,
                     *         "role": null,
                     *         "amount": null,
                     *         "detail": "a notification had a wrong signature",
                     *         "detailZh": null,
                     *         "note": "已电话核实。",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Incident"];
                    };
                };
            };
        };
    };
    enterBankTransfer: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                 *       "amount": {
                 *         "amount": 19900,
                 *         "currency": "CNY"
                 *       },
                 *       "reference": "ICBC20260601001",
                 *       "memo": "对公转账"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the account.
                     */
                    merchantId: string;
                    amount: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    reference: string;
                    memo: string;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-78d0-90ac-c62abdbd2f1d",
                     *         "status": "requested",
                     *         "kind": "bank_transfer",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "direction": "credit",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "reference": "ICBC20260601001",
                     *         "memo": "对公转账",
                     *         "requesterId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "deciderId": null,
                     *         "note": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "approve",
                     *           "reject"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Voucher"];
                    };
                };
            };
        };
    };
    enterAdjustment: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                 *       "role": "merchant",
                 *       "direction": "credit",
                 *       "amount": {
                 *         "amount": 19900,
                 *         "currency": "CNY"
                 *       },
                 *       "memo": "活动补贴"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the account.
                     */
                    accountId: string;
                    /** @enum {string} */
                    role: "merchant" | "influencer";
                    /** @enum {string} */
                    direction: "credit" | "debit";
                    amount: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    memo: string;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-78d0-90ac-c62abdbd2f1d",
                     *         "status": "requested",
                     *         "kind": "adjustment",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "direction": "credit",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "reference": null,
                     *         "memo": "活动补贴",
                     *         "requesterId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "deciderId": null,
                     *         "note": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "approve",
                     *           "reject"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Voucher"];
                    };
                };
            };
        };
    };
    enterWriteOff: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                 *       "amount": {
                 *         "amount": 19900,
                 *         "currency": "CNY"
                 *       },
                 *       "memo": "对公转账"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the account.
                     */
                    accountId: string;
                    amount: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    memo: string;
                };
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-78d0-90ac-c62abdbd2f1d",
                     *         "status": "requested",
                     *         "kind": "bank_transfer",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "direction": "credit",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "reference": "ICBC20260601001",
                     *         "memo": "对公转账",
                     *         "requesterId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "deciderId": null,
                     *         "note": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "approve",
                     *           "reject"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Voucher"];
                    };
                };
            };
        };
    };
    listVouchers: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "requested" | "approved" | "rejected";
                kind?: "bank_transfer" | "adjustment" | "write_off";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-78d0-90ac-c62abdbd2f1d",
                     *           "status": "requested",
                     *           "kind": "bank_transfer",
                     *           "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "role": "merchant",
                     *           "direction": "credit",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "reference": "ICBC20260601001",
                     *           "memo": "对公转账",
                     *           "requesterId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "deciderId": null,
                     *           "note": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "approve",
                     *             "reject"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Voucher"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    approveVoucher: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the voucher.
                 * @example 01a29149-49c6-78d0-90ac-c62abdbd2f1d
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-78d0-90ac-c62abdbd2f1d",
                     *         "status": "approved",
                     *         "kind": "bank_transfer",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "direction": "credit",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "reference": "ICBC20260601001",
                     *         "memo": "对公转账",
                     *         "requesterId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "deciderId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "note": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Voucher"];
                    };
                };
            };
        };
    };
    rejectVoucher: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the voucher.
                 * @example 01a29149-49c6-78d0-90ac-c62abdbd2f1d
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-78d0-90ac-c62abdbd2f1d",
                     *         "status": "rejected",
                     *         "kind": "bank_transfer",
                     *         "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "role": "merchant",
                     *         "direction": "credit",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "reference": "ICBC20260601001",
                     *         "memo": "对公转账",
                     *         "requesterId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "deciderId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "note": "已电话核实。",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Voucher"];
                    };
                };
            };
        };
    };
    listInvoiceQueue: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7d9e-94a1-b198673a0693",
                     *           "status": "requested",
                     *           "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "kind": "ordinary",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "buyer": {
                     *             "type": "company",
                     *             "name": "杭州巷口餐饮有限公司",
                     *             "taxId": "91350100M000100Y43",
                     *             "address": "示例路18号",
                     *             "phone": "+8613800138000",
                     *             "bank": "工商银行",
                     *             "bankAccount": "1202020209000012345"
                     *           },
                     *           "remark": "六月推广",
                     *           "number": null,
                     *           "note": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "issuedAt": null,
                     *           "actions": [
                     *             "issue",
                     *             "reject"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Invoice"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listInvoices: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "requested" | "issued" | "rejected" | "cancelled" | "voided";
                /** @description The id of the account. */
                merchantId?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7d9e-94a1-b198673a0693",
                     *           "status": "requested",
                     *           "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "kind": "ordinary",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "buyer": {
                     *             "type": "company",
                     *             "name": "杭州巷口餐饮有限公司",
                     *             "taxId": "91350100M000100Y43",
                     *             "address": "示例路18号",
                     *             "phone": "+8613800138000",
                     *             "bank": "工商银行",
                     *             "bankAccount": "1202020209000012345"
                     *           },
                     *           "remark": "六月推广",
                     *           "number": null,
                     *           "note": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "issuedAt": null,
                     *           "actions": [
                     *             "issue",
                     *             "reject"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Invoice"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getInvoice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the invoice.
                 * @example 01a29149-49c6-7d9e-94a1-b198673a0693
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7d9e-94a1-b198673a0693",
                     *         "status": "requested",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "kind": "ordinary",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "buyer": {
                     *           "type": "company",
                     *           "name": "杭州巷口餐饮有限公司",
                     *           "taxId": "91350100M000100Y43",
                     *           "address": "示例路18号",
                     *           "phone": "+8613800138000",
                     *           "bank": "工商银行",
                     *           "bankAccount": "1202020209000012345"
                     *         },
                     *         "remark": "六月推广",
                     *         "number": null,
                     *         "note": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "issuedAt": null,
                     *         "actions": [
                     *           "issue",
                     *           "reject"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Invoice"];
                    };
                };
            };
        };
    };
    getInvoicePdf: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the invoice.
                 * @example 01a29149-49c6-7d9e-94a1-b198673a0693
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                };
            };
        };
    };
    issueInvoice: {
        parameters: {
            query: {
                /** @example 26332000000012345678 */
                number: string;
            };
            header?: never;
            path: {
                /**
                 * @description The id of the invoice.
                 * @example 01a29149-49c6-7d9e-94a1-b198673a0693
                 */
                id: string;
            };
            cookie?: never;
        };
        /** @description At most 5242880 bytes. */
        requestBody: {
            content: {
                "*/*": string;
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7d9e-94a1-b198673a0693",
                     *         "status": "issued",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "kind": "ordinary",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "buyer": {
                     *           "type": "company",
                     *           "name": "杭州巷口餐饮有限公司",
                     *           "taxId": "91350100M000100Y43",
                     *           "address": "示例路18号",
                     *           "phone": "+8613800138000",
                     *           "bank": "工商银行",
                     *           "bankAccount": "1202020209000012345"
                     *         },
                     *         "remark": "六月推广",
                     *         "number": "26332000000012345678",
                     *         "note": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "issuedAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "void"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Invoice"];
                    };
                };
            };
        };
    };
    rejectInvoice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the invoice.
                 * @example 01a29149-49c6-7d9e-94a1-b198673a0693
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7d9e-94a1-b198673a0693",
                     *         "status": "rejected",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "kind": "ordinary",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "buyer": {
                     *           "type": "company",
                     *           "name": "杭州巷口餐饮有限公司",
                     *           "taxId": "91350100M000100Y43",
                     *           "address": "示例路18号",
                     *           "phone": "+8613800138000",
                     *           "bank": "工商银行",
                     *           "bankAccount": "1202020209000012345"
                     *         },
                     *         "remark": "六月推广",
                     *         "number": null,
                     *         "note": "已电话核实。",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "issuedAt": null,
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Invoice"];
                    };
                };
            };
        };
    };
    voidInvoice: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the invoice.
                 * @example 01a29149-49c6-7d9e-94a1-b198673a0693
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "note": "已电话核实。"
                 *     }
                 */
                "application/json": {
                    note: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7d9e-94a1-b198673a0693",
                     *         "status": "voided",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "kind": "ordinary",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "buyer": {
                     *           "type": "company",
                     *           "name": "杭州巷口餐饮有限公司",
                     *           "taxId": "91350100M000100Y43",
                     *           "address": "示例路18号",
                     *           "phone": "+8613800138000",
                     *           "bank": "工商银行",
                     *           "bankAccount": "1202020209000012345"
                     *         },
                     *         "remark": "六月推广",
                     *         "number": "26332000000012345678",
                     *         "note": "已电话核实。",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "issuedAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Invoice"];
                    };
                };
            };
        };
    };
    getBillingOfAccount: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "details": {
                     *           "type": "company",
                     *           "name": "杭州巷口餐饮有限公司",
                     *           "taxId": "91350100M000100Y43",
                     *           "address": "示例路18号",
                     *           "phone": "+8613800138000",
                     *           "bank": "工商银行",
                     *           "bankAccount": "1202020209000012345"
                     *         },
                     *         "spent": {
                     *           "amount": 33000,
                     *           "currency": "CNY"
                     *         },
                     *         "unpaid": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "requested": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "issued": {
                     *           "amount": 11000,
                     *           "currency": "CNY"
                     *         },
                     *         "invoiceable": {
                     *           "amount": 22000,
                     *           "currency": "CNY"
                     *         },
                     *         "actions": [
                     *           "edit",
                     *           "request_invoice"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Billing"];
                    };
                };
            };
        };
    };
    getReconciliation: {
        parameters: {
            query?: {
                /** @description In the platform's time zone. */
                businessDate?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "balanced": true,
                     *         "discrepancies": [],
                     *         "businessDate": "2026-06-01",
                     *         "checkedAt": "2026-06-01T02:30:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Reconciliation"];
                    };
                };
            };
        };
    };
    listReconciliations: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "balanced": true,
                     *           "discrepancies": [],
                     *           "businessDate": "2026-06-01",
                     *           "checkedAt": "2026-06-01T02:30:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Reconciliation"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listProviderStatements: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "awaited" | "read" | "matched";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-769c-9ec3-f754f70a3dfc",
                     *           "status": "awaited",
                     *           "provider": "alipay",
                     *           "date": "2026-06-01",
                     *           "lineCount": 0,
                     *           "fees": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "differences": 0,
                     *           "problem": null,
                     *           "checkAt": "2026-06-01T02:30:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ProviderStatement"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    fetchStatementAgain: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the provider_statement.
                 * @example 01a29149-49c6-769c-9ec3-f754f70a3dfc
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-769c-9ec3-f754f70a3dfc",
                     *         "status": "awaited",
                     *         "provider": "alipay",
                     *         "date": "2026-06-01",
                     *         "lineCount": 0,
                     *         "fees": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "differences": 0,
                     *         "problem": null,
                     *         "checkAt": "2026-06-01T02:30:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ProviderStatement"];
                    };
                };
            };
        };
    };
    getTrialBalance: {
        parameters: {
            query?: {
                /** @description In the platform's time zone. */
                through?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "lines": [
                     *           {
                     *             "account": "platform:fees",
                     *             "debits": {
                     *               "amount": 0,
                     *               "currency": "CNY"
                     *             },
                     *             "credits": {
                     *               "amount": 19900,
                     *               "currency": "CNY"
                     *             },
                     *             "balance": {
                     *               "amount": 19900,
                     *               "currency": "CNY"
                     *             }
                     *           }
                     *         ],
                     *         "total": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["TrialBalance"];
                    };
                };
            };
        };
    };
    listEntries: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description YYYY-MM, in the platform's time zone. */
                month?: string;
                /** @description Such as platform:fees, escrow:<order id> or wallet:merchant:<account id>. */
                account?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "42",
                     *           "account": "wallet:merchant:01a29149-49c6-7089-9b32-dd8064cc4486",
                     *           "kind": "top_up",
                     *           "amount": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "balance": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "orderId": null,
                     *           "orderTitle": null,
                     *           "storeName": null,
                     *           "taskId": null,
                     *           "sourceId": "01a29149-49c6-73f9-909a-027d47f5cc52",
                     *           "postedAt": "2026-06-01T02:30:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Entry"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listDebts: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "accountId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "owed": {
                     *             "amount": 11000,
                     *             "currency": "CNY"
                     *           },
                     *           "writtenOff": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "held": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Debt"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listIncome: {
        parameters: {
            query: {
                cursor?: string;
                limit?: number;
                /** @example 2026 */
                year: number;
                /** @example 1 */
                quarter: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "payeeName": "王小满",
                     *           "completedTasks": 1,
                     *           "income": {
                     *             "amount": 10000,
                     *             "currency": "CNY"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Income"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getWallet: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
                /** @example merchant */
                role: "merchant" | "influencer";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "available": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "held": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "owed": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "pending": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "payee": {
                     *           "method": "bank",
                     *           "name": "王小满",
                     *           "account": "****3445",
                     *           "bank": "工商银行"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Wallet"];
                    };
                };
            };
        };
    };
    listStatements: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                id: string;
                /** @example merchant */
                role: "merchant" | "influencer";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "month": "2026-06",
                     *           "through": "2026-06-01",
                     *           "opening": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "credits": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           },
                     *           "debits": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "closing": {
                     *             "amount": 19900,
                     *             "currency": "CNY"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Statement"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    exportOrders: {
        parameters: {
            query?: {
                status?: "draft" | "in_review" | "open" | "closed" | "completed" | "rejected" | "cancelled";
                /** @description The id of the store. */
                storeId?: string;
                /** @description The id of the account. */
                merchantId?: string;
                /** @description The id of the campaign. */
                campaignId?: string;
                inCampaign?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
                format?: "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    exportTasks: {
        parameters: {
            query?: {
                status?: "applied" | "claimed" | "visited" | "draft_submitted" | "submitted" | "changes_requested" | "approved" | "rejected" | "disputed" | "completed" | "declined" | "abandoned" | "expired" | "cancelled" | "failed";
                /** @description True for the tasks that have not ended, false for those that have. */
                unfinished?: string;
                /** @description The id of the order. */
                orderId?: string;
                /** @description The id of the campaign. */
                campaignId?: string;
                /** @description The id of the store. */
                storeId?: string;
                /** @description The id of the account. */
                influencerId?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
                /** @description In the platform's time zone. */
                from?: string;
                /** @description In the platform's time zone. */
                to?: string;
                format?: "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    exportStatement: {
        parameters: {
            query: {
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                accountId: string;
                /** @example merchant */
                role: "merchant" | "influencer";
                /** @description YYYY-MM, in the platform's time zone. */
                month?: string;
                format?: "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    exportWithdrawals: {
        parameters: {
            query?: {
                status?: "requested" | "approved" | "sent" | "paid" | "rejected" | "cancelled" | "failed";
                /** @description The id of the account. */
                accountId?: string;
                /** @description The id of the payout batch. */
                batchId?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
                format?: "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    exportIncome: {
        parameters: {
            query: {
                /** @example 2026 */
                year: number;
                /** @example 1 */
                quarter: number;
                format?: "csv" | "xlsx";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    getPayoutFile: {
        parameters: {
            query?: {
                format?: "csv" | "xlsx";
            };
            header?: never;
            path: {
                /**
                 * @description The id of the payout batch.
                 * @example 01a29149-49c6-7082-9dcf-20917f85c614
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    getReport: {
        parameters: {
            query?: {
                /** @description In the platform's time zone. */
                from?: string;
                /** @description In the platform's time zone. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "from": "2026-06-01",
                     *         "to": "2026-06-01",
                     *         "totals": {
                     *           "volume": {
                     *             "amount": 33000,
                     *             "currency": "CNY"
                     *           },
                     *           "rewards": {
                     *             "amount": 10000,
                     *             "currency": "CNY"
                     *           },
                     *           "fees": {
                     *             "amount": 1000,
                     *             "currency": "CNY"
                     *           },
                     *           "refunded": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "toppedUp": {
                     *             "amount": 33000,
                     *             "currency": "CNY"
                     *           },
                     *           "withdrawn": {
                     *             "amount": 10000,
                     *             "currency": "CNY"
                     *           },
                     *           "signUps": 1,
                     *           "ordersOpened": 1,
                     *           "slotsOffered": 3,
                     *           "claims": 1,
                     *           "visits": 1,
                     *           "posts": 1,
                     *           "fillRate": 1,
                     *           "reviews": [
                     *             {
                     *               "queue": "stores",
                     *               "count": 1,
                     *               "averageWaitSeconds": 540
                     *             }
                     *           ]
                     *         },
                     *         "days": [
                     *           {
                     *             "volume": {
                     *               "amount": 33000,
                     *               "currency": "CNY"
                     *             },
                     *             "rewards": {
                     *               "amount": 10000,
                     *               "currency": "CNY"
                     *             },
                     *             "fees": {
                     *               "amount": 1000,
                     *               "currency": "CNY"
                     *             },
                     *             "refunded": {
                     *               "amount": 0,
                     *               "currency": "CNY"
                     *             },
                     *             "toppedUp": {
                     *               "amount": 33000,
                     *               "currency": "CNY"
                     *             },
                     *             "withdrawn": {
                     *               "amount": 10000,
                     *               "currency": "CNY"
                     *             },
                     *             "signUps": 1,
                     *             "ordersOpened": 1,
                     *             "slotsOffered": 3,
                     *             "claims": 1,
                     *             "visits": 1,
                     *             "posts": 1,
                     *             "fillRate": 1,
                     *             "reviews": [
                     *               {
                     *                 "queue": "stores",
                     *                 "count": 1,
                     *                 "averageWaitSeconds": 540
                     *               }
                     *             ],
                     *             "date": "2026-06-01"
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["PlatformReport"];
                    };
                };
            };
        };
    };
    rebuildReports: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "events": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: {
                            events: number;
                        };
                    };
                };
            };
        };
    };
    listEvents: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "cursor": "IjQyIg",
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "type": "account.suspended",
                     *           "version": 1,
                     *           "occurredAt": "2026-06-01T02:30:00.000Z",
                     *           "subjectId": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "actorId": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "correlationId": "01a29149-49c6-7089-9b32-dd8064cc4486",
                     *           "payload": {
                     *             "accountId": "01a29149-49c6-7089-9b32-dd8064cc4486"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Event"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getBacklog: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "pending": 3,
                     *         "dead": 0
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Backlog"];
                    };
                };
            };
        };
    };
    listDeadLetters: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "type": "order.opened",
                     *           "occurredAt": "2026-06-01T02:30:00.000Z",
                     *           "correlationId": "01a29149-49c6-7089-9b32-dd8064cc4486",
                     *           "failures": [
                     *             {
                     *               "subscriber": "reporting.count",
                     *               "attempts": 10,
                     *               "lastError": "Error: statement timeout"
                     *             }
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DeadLetter"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    replayDeadLetter: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the event.
                 * @example 01a29149-49c6-78e7-9bab-d1c96bca9d1c
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": null
                     *     }
                     */
                    "application/json": {
                        data: null;
                    };
                };
            };
        };
    };
    listNightlyRuns: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "running" | "succeeded" | "failed";
                job?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "job": "platform.purge",
                     *           "businessDate": "2026-06-01",
                     *           "status": "succeeded",
                     *           "attempts": 1,
                     *           "startedAt": "2026-06-01T02:30:00.000Z",
                     *           "finishedAt": "2026-06-01T02:30:00.000Z",
                     *           "outcome": "12 idempotency keys and 340 inbox records deleted"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["NightlyRun"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    rerunNightlyJob: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "job": "platform.purge",
                 *       "businessDate": "2026-06-01"
                 *     }
                 */
                "application/json": {
                    job: string;
                    /**
                     * Format: date
                     * @description In the platform's time zone.
                     */
                    businessDate: string;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "job": "platform.purge",
                     *         "businessDate": "2026-06-01",
                     *         "status": "succeeded",
                     *         "attempts": 1,
                     *         "startedAt": "2026-06-01T02:30:00.000Z",
                     *         "finishedAt": "2026-06-01T02:30:00.000Z",
                     *         "outcome": "12 idempotency keys and 340 inbox records deleted"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["NightlyRun"];
                    };
                };
            };
        };
    };
    advanceClock: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "advanceHours": 72
                 *     }
                 */
                "application/json": {
                    advanceHours: number;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "now": "2026-06-01T02:30:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Clock"];
                    };
                };
            };
        };
    };
    getMarketplace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "revision": 1,
                     *         "name": "湖畔探店",
                     *         "logoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "colour": "#1f5aa6",
                     *         "supportContact": "400-000-0000",
                     *         "filingNumber": "浙ICP备00000000号-1",
                     *         "terms": {
                     *           "version": 1,
                     *           "text": "第一条 本协议适用于……"
                     *         },
                     *         "privacy": {
                     *           "version": 1,
                     *           "text": "第一条 本协议适用于……"
                     *         },
                     *         "rules": [
                     *           {
                     *             "name": "daysToAccept",
                     *             "label": "商家验收期限",
                     *             "group": "tasks",
                     *             "kind": "number",
                     *             "unit": "天",
                     *             "limits": {
                     *               "min": 1,
                     *               "max": 365
                     *             },
                     *             "value": 5,
                     *             "default": 3,
                     *             "chosen": true,
                     *             "pinned": false,
                     *             "safeguard": false,
                     *             "setAside": null
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Marketplace"];
                    };
                };
            };
        };
    };
    editMarketplace: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "name": "湖畔探店",
                 *       "logoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                 *       "colour": "#0f766e",
                 *       "supportContact": "400-000-0000",
                 *       "filingNumber": "浙ICP备00000000号-1",
                 *       "revision": 1
                 *     }
                 */
                "application/json": {
                    name?: string | null;
                    /**
                     * Format: uuid
                     * @description The id of the image.
                     */
                    logoId?: string | null;
                    /** @example #0f766e */
                    colour?: string | null;
                    /** @example 400-000-0000 */
                    supportContact?: string | null;
                    /** @example 浙ICP备00000000号-1 */
                    filingNumber?: string | null;
                    /** @description Of the marketplace, when you read it. */
                    revision: number;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "revision": 1,
                     *         "name": "湖畔探店",
                     *         "logoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "colour": "#1f5aa6",
                     *         "supportContact": "400-000-0000",
                     *         "filingNumber": "浙ICP备00000000号-1",
                     *         "terms": {
                     *           "version": 1,
                     *           "text": "第一条 本协议适用于……"
                     *         },
                     *         "privacy": {
                     *           "version": 1,
                     *           "text": "第一条 本协议适用于……"
                     *         },
                     *         "rules": [
                     *           {
                     *             "name": "daysToAccept",
                     *             "label": "商家验收期限",
                     *             "group": "tasks",
                     *             "kind": "number",
                     *             "unit": "天",
                     *             "limits": {
                     *               "min": 1,
                     *               "max": 365
                     *             },
                     *             "value": 5,
                     *             "default": 3,
                     *             "chosen": true,
                     *             "pinned": false,
                     *             "safeguard": false,
                     *             "setAside": null
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Marketplace"];
                    };
                };
            };
        };
    };
    publishLegalDocument: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example terms */
                kind: "terms" | "privacy";
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "revision": 1,
                 *       "text": "第一条 本协议适用于……"
                 *     }
                 */
                "application/json": {
                    /** @description Of the marketplace, when you read it. */
                    revision: number;
                    text: string | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "revision": 1,
                     *         "name": "湖畔探店",
                     *         "logoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "colour": "#1f5aa6",
                     *         "supportContact": "400-000-0000",
                     *         "filingNumber": "浙ICP备00000000号-1",
                     *         "terms": {
                     *           "version": 1,
                     *           "text": "第一条 本协议适用于……"
                     *         },
                     *         "privacy": {
                     *           "version": 1,
                     *           "text": "第一条 本协议适用于……"
                     *         },
                     *         "rules": [
                     *           {
                     *             "name": "daysToAccept",
                     *             "label": "商家验收期限",
                     *             "group": "tasks",
                     *             "kind": "number",
                     *             "unit": "天",
                     *             "limits": {
                     *               "min": 1,
                     *               "max": 365
                     *             },
                     *             "value": 5,
                     *             "default": 3,
                     *             "chosen": true,
                     *             "pinned": false,
                     *             "safeguard": false,
                     *             "setAside": null
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Marketplace"];
                    };
                };
            };
        };
    };
    setRule: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example daysToAccept */
                rule: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "revision": 1,
                 *       "value": 1
                 *     }
                 */
                "application/json": {
                    /** @description Of the marketplace, when you read it. */
                    revision: number;
                    value: number | boolean | string[] | null;
                };
            };
        };
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "revision": 1,
                     *         "name": "湖畔探店",
                     *         "logoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "colour": "#1f5aa6",
                     *         "supportContact": "400-000-0000",
                     *         "filingNumber": "浙ICP备00000000号-1",
                     *         "terms": {
                     *           "version": 1,
                     *           "text": "第一条 本协议适用于……"
                     *         },
                     *         "privacy": {
                     *           "version": 1,
                     *           "text": "第一条 本协议适用于……"
                     *         },
                     *         "rules": [
                     *           {
                     *             "name": "daysToAccept",
                     *             "label": "商家验收期限",
                     *             "group": "tasks",
                     *             "kind": "number",
                     *             "unit": "天",
                     *             "limits": {
                     *               "min": 1,
                     *               "max": 365
                     *             },
                     *             "value": 5,
                     *             "default": 3,
                     *             "chosen": true,
                     *             "pinned": false,
                     *             "safeguard": false,
                     *             "setAside": null
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Marketplace"];
                    };
                };
            };
        };
    };
    listMarketplaceChanges: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "setting": "daysToAccept",
                     *           "before": 1,
                     *           "after": 1,
                     *           "adminId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "adminName": "管理员小林",
                     *           "changedAt": "2026-06-01T02:30:00.000Z"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["SettingChange"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    openQueueDashboard: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "url": "/api/admin/v1/queues"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: {
                            url: string;
                        };
                    };
                };
            };
        };
    };
    listTasks: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "applied" | "claimed" | "visited" | "draft_submitted" | "submitted" | "changes_requested" | "approved" | "rejected" | "disputed" | "completed" | "declined" | "abandoned" | "expired" | "cancelled" | "failed";
                /** @description True for the tasks that have not ended, false for those that have. */
                unfinished?: string;
                /** @description The id of the order. */
                orderId?: string;
                /** @description The id of the campaign. */
                campaignId?: string;
                /** @description The id of the store. */
                storeId?: string;
                /** @description The id of the account. */
                influencerId?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
                /** @description In the platform's time zone. */
                from?: string;
                /** @description In the platform's time zone. */
                to?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *           "status": "claimed",
                     *           "statusSince": "2026-06-01T02:30:00.000Z",
                     *           "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *           "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "influencer": {
                     *             "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *             "nickname": "小满",
                     *             "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *             "city": "杭州",
                     *             "interests": [
                     *               "food"
                     *             ],
                     *             "channels": [
                     *               {
                     *                 "platform": "douyin",
                     *                 "followers": 20000,
                     *                 "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *                 "ownershipProven": false
                     *               }
                     *             ],
                     *             "credit": 100,
                     *             "completedTasks": 6,
                     *             "rating": {
                     *               "average": 4.8,
                     *               "count": 5
                     *             },
                     *             "blocked": false
                     *           },
                     *           "channel": {
                     *             "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *             "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *             "followers": 20000,
                     *             "revoked": false
                     *           },
                     *           "store": {
                     *             "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *             "name": "巷口面馆",
                     *             "category": "food",
                     *             "address": "示例路18号",
                     *             "city": "杭州",
                     *             "location": {
                     *               "lat": 30.2561,
                     *               "lng": 120.1652,
                     *               "system": "gcj02"
                     *             },
                     *             "photoIds": [
                     *               "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *             ]
                     *           },
                     *           "storeContact": {
                     *             "phone": "+8613800138000",
                     *             "phoneExtension": null,
                     *             "openingHours": "10:00-21:00"
                     *           },
                     *           "conversation": {
                     *             "length": 2,
                     *             "unread": 0,
                     *             "actions": [
                     *               "read",
                     *               "send"
                     *             ]
                     *           },
                     *           "title": "招牌面试吃",
                     *           "brief": "拍下门头和招牌面，说说真实感受。",
                     *           "perk": "两碗面",
                     *           "platform": "douyin",
                     *           "contentType": "video",
                     *           "selection": "first_come",
                     *           "draftReview": false,
                     *           "checkInByCodeOnly": false,
                     *           "visitingHours": [
                     *             {
                     *               "days": [
                     *                 1,
                     *                 2,
                     *                 3,
                     *                 4,
                     *                 5
                     *               ],
                     *               "from": "11:00",
                     *               "to": "14:00"
                     *             }
                     *           ],
                     *           "partySize": 2,
                     *           "draftReviewer": "staff",
                     *           "referenceImageIds": [],
                     *           "requiredTags": [
                     *             "#杭州探店"
                     *           ],
                     *           "customerOffer": "送小菜一份",
                     *           "customerCode": "520131",
                     *           "reward": {
                     *             "amount": 10000,
                     *             "currency": "CNY"
                     *           },
                     *           "pitch": "我住在附近，常拍面馆。",
                     *           "dueAt": "2026-06-08T02:30:00.000Z",
                     *           "suspended": [],
                     *           "pausedFor": "merchant",
                     *           "excuse": "store_closed",
                     *           "checkInCode": null,
                     *           "bookedFor": "2026-06-03T04:00:00.000Z",
                     *           "bookingConfirmed": false,
                     *           "proposedFor": null,
                     *           "storeReport": null,
                     *           "visit": null,
                     *           "draft": null,
                     *           "content": null,
                     *           "rejection": null,
                     *           "changeRequests": 0,
                     *           "dispute": [],
                     *           "endNote": null,
                     *           "ratingOfInfluencer": null,
                     *           "ratingOfMerchant": null,
                     *           "selfReported": null,
                     *           "checkedResults": null,
                     *           "resultsProof": null,
                     *           "takedown": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "signals": [],
                     *           "actions": [
                     *             "uphold_store_report",
                     *             "dismiss_store_report",
                     *             "cancel"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getTask: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "status": "claimed",
                     *         "statusSince": "2026-06-01T02:30:00.000Z",
                     *         "orderId": "01a29149-49c6-7b2c-9c2a-1368a57de706",
                     *         "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *         "influencer": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "city": "杭州",
                     *           "interests": [
                     *             "food"
                     *           ],
                     *           "channels": [
                     *             {
                     *               "platform": "douyin",
                     *               "followers": 20000,
                     *               "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *               "ownershipProven": false
                     *             }
                     *           ],
                     *           "credit": 100,
                     *           "completedTasks": 6,
                     *           "rating": {
                     *             "average": 4.8,
                     *             "count": 5
                     *           },
                     *           "blocked": false
                     *         },
                     *         "channel": {
                     *           "id": "01a29149-49c6-74cf-9c7e-8bc4a6b43787",
                     *           "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *           "followers": 20000,
                     *           "revoked": false
                     *         },
                     *         "store": {
                     *           "id": "01a29149-49c6-7120-9775-b2b605e0864f",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           },
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         },
                     *         "storeContact": {
                     *           "phone": "+8613800138000",
                     *           "phoneExtension": null,
                     *           "openingHours": "10:00-21:00"
                     *         },
                     *         "conversation": {
                     *           "length": 2,
                     *           "unread": 0,
                     *           "actions": [
                     *             "read",
                     *             "send"
                     *           ]
                     *         },
                     *         "title": "招牌面试吃",
                     *         "brief": "拍下门头和招牌面，说说真实感受。",
                     *         "perk": "两碗面",
                     *         "platform": "douyin",
                     *         "contentType": "video",
                     *         "selection": "first_come",
                     *         "draftReview": false,
                     *         "checkInByCodeOnly": false,
                     *         "visitingHours": [
                     *           {
                     *             "days": [
                     *               1,
                     *               2,
                     *               3,
                     *               4,
                     *               5
                     *             ],
                     *             "from": "11:00",
                     *             "to": "14:00"
                     *           }
                     *         ],
                     *         "partySize": 2,
                     *         "draftReviewer": "staff",
                     *         "referenceImageIds": [],
                     *         "requiredTags": [
                     *           "#杭州探店"
                     *         ],
                     *         "customerOffer": "送小菜一份",
                     *         "customerCode": "520131",
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "pitch": "我住在附近，常拍面馆。",
                     *         "dueAt": "2026-06-08T02:30:00.000Z",
                     *         "suspended": [],
                     *         "pausedFor": "merchant",
                     *         "excuse": "store_closed",
                     *         "checkInCode": null,
                     *         "bookedFor": "2026-06-03T04:00:00.000Z",
                     *         "bookingConfirmed": false,
                     *         "proposedFor": null,
                     *         "storeReport": null,
                     *         "visit": null,
                     *         "draft": null,
                     *         "content": null,
                     *         "rejection": null,
                     *         "changeRequests": 0,
                     *         "dispute": [],
                     *         "endNote": null,
                     *         "ratingOfInfluencer": null,
                     *         "ratingOfMerchant": null,
                     *         "selfReported": null,
                     *         "checkedResults": null,
                     *         "resultsProof": null,
                     *         "takedown": null,
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "signals": [],
                     *         "actions": [
                     *           "uphold_store_report",
                     *           "dismiss_store_report",
                     *           "cancel"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Task"];
                    };
                };
            };
        };
    };
    getTaskImage: {
        parameters: {
            query?: {
                size?: "full" | "thumbnail";
            };
            header?: never;
            path: {
                /**
                 * @description The id of the task.
                 * @example 01a29149-49c6-74ad-9638-bcbf2b54cca0
                 */
                id: string;
                /**
                 * @description The id of the image.
                 * @example 01a29149-49c6-7d9c-9b70-14ae12098904
                 */
                imageId: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/webp": string;
                };
            };
        };
    };
    listNotifications: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "unread" | "read";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7643-934a-11bf510863dc",
                     *           "status": "unread",
                     *           "kind": "store_approved",
                     *           "title": "Store approved",
                     *           "body": "巷口面馆 can now take orders.",
                     *           "subject": {
                     *             "type": "store",
                     *             "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a"
                     *           },
                     *           "merchantId": null,
                     *           "createdAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "read"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Notification"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getUnreadCount: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "unread": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["UnreadCount"];
                    };
                };
            };
        };
    };
    readAllNotifications: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "unread": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["UnreadCount"];
                    };
                };
            };
        };
    };
    readNotification: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /**
                 * @description The id of the notification.
                 * @example 01a29149-49c6-7643-934a-11bf510863dc
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "unread": 1
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["UnreadCount"];
                    };
                };
            };
        };
    };
    uploadImage: {
        parameters: {
            query: {
                /** @example avatar */
                purpose: "avatar" | "store_photo" | "licence" | "evidence" | "logo" | "reference";
            };
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
            };
            path?: never;
            cookie?: never;
        };
        /** @description At most 20971520 bytes. */
        requestBody: {
            content: {
                "*/*": string;
            };
        };
        responses: {
            /** @description Created. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "id": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "purpose": "avatar",
                     *         "width": 1280,
                     *         "height": 960
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Image"];
                    };
                };
            };
        };
    };
    getImage: {
        parameters: {
            query?: {
                size?: "full" | "thumbnail";
            };
            header?: never;
            path: {
                /**
                 * @description The id of the image.
                 * @example 01a29149-49c6-7d9c-9b70-14ae12098904
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/webp": string;
                };
            };
        };
    };
    getPrivateImage: {
        parameters: {
            query?: {
                size?: "full" | "thumbnail";
            };
            header?: never;
            path: {
                /**
                 * @description The id of the image.
                 * @example 01a29149-49c6-7d9c-9b70-14ae12098904
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/webp": string;
                };
            };
        };
    };
    getPlatform: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "mode": "sandbox",
                     *         "now": "2026-06-01T02:30:00.000Z",
                     *         "country": "CN",
                     *         "currency": "CNY",
                     *         "decimals": 2,
                     *         "timeZone": "Asia/Shanghai",
                     *         "paymentProviders": [
                     *           "sandbox"
                     *         ],
                     *         "payoutMethods": [
                     *           "bank"
                     *         ],
                     *         "brand": {
                     *           "name": "湖畔探店",
                     *           "logoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *           "colour": "#1f5aa6",
                     *           "supportContact": "400-000-0000",
                     *           "filingNumber": "浙ICP备00000000号-1",
                     *           "palette": {
                     *             "primary": "#1f5aa6",
                     *             "strong": "#17447d",
                     *             "tint": "#e9eff6",
                     *             "soft": "#cedbeb"
                     *           },
                     *           "termsVersion": 1,
                     *           "privacyVersion": 1
                     *         },
                     *         "maps": {
                     *           "addressSearch": null,
                     *           "tiles": null
                     *         },
                     *         "rules": {
                     *           "feeBasisPoints": 1000,
                     *           "minimumFee": {
                     *             "amount": 100,
                     *             "currency": "CNY"
                     *           },
                     *           "minimumWithdrawal": {
                     *             "amount": 100,
                     *             "currency": "CNY"
                     *           },
                     *           "daysToPayOut": 3,
                     *           "minimumTopUp": {
                     *             "amount": 1,
                     *             "currency": "CNY"
                     *           },
                     *           "publicOffers": true,
                     *           "usualReviewHours": 24,
                     *           "maxSlots": 10000,
                     *           "daysToVisit": 7,
                     *           "daysToPublish": 7,
                     *           "daysToKeep": 30,
                     *           "maxRunningTasks": 5,
                     *           "minCredit": 60,
                     *           "maxCredit": 100,
                     *           "freeAbandonMinutes": 60,
                     *           "checkInMetres": 300,
                     *           "daysToRemember": 1,
                     *           "taxRecordYears": 1
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Platform"];
                    };
                };
            };
        };
    };
    listDemoAccounts: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": [
                     *         {
                     *           "role": "merchant",
                     *           "nickname": "小满",
                     *           "email": "xiaoman@example.com",
                     *           "password": "noodles by the lake"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["DemoAccount"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getLegalDocument: {
        parameters: {
            query?: {
                version?: number;
            };
            header?: never;
            path: {
                /** @example terms */
                kind: "terms" | "privacy";
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Done. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    /**
                     * @example {
                     *       "data": {
                     *         "kind": "terms",
                     *         "version": 1,
                     *         "text": "第一条 本协议适用于……",
                     *         "publishedAt": "2026-06-01T02:30:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["LegalDocument"];
                    };
                };
            };
        };
    };
}
