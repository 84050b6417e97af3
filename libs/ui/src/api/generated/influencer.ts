// Written by `npm run openapi`.
export interface paths {
    "/verification-codes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a code to a phone
         * @description Needs no token.
         */
        post: operations["requestVerificationCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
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
         * Sign in with a code, which signs a new phone up, or with a password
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
    "/accounts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Sign up with an e-mail address
         * @description Needs no token.
         */
        post: operations["signUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/password-resets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Set a new password, with a reset_password code sent to the bound phone
         * @description Needs no token.
         */
        post: operations["resetPassword"];
        delete?: never;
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
        /**
         * Delete my account, in both roles, for good
         * @description Roles: influencer.
         */
        delete: operations["deleteMe"];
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
    "/channels": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My channels
         * @description Roles: influencer.
         */
        get: operations["listChannels"];
        put?: never;
        /**
         * Add my profile on a content platform, for staff to review
         * @description Roles: influencer.
         */
        post: operations["addChannel"];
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
         * One of my channels
         * @description Roles: influencer.
         */
        get: operations["getChannel"];
        put?: never;
        post?: never;
        /**
         * Remove a channel
         * @description Roles: influencer.
         */
        delete: operations["removeChannel"];
        options?: never;
        head?: never;
        /**
         * Give a new follower count; a higher one, or any after a rejection, goes to review
         * @description Roles: influencer.
         */
        patch: operations["editChannel"];
        trace?: never;
    };
    "/channels/{id}/ask-for-proof": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Ask staff to look for the channel's code in my profile's bio
         * @description Roles: influencer.
         */
        post: operations["askForProof"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open offers, each with whether I qualify
         * @description Roles: influencer.
         */
        get: operations["listOffers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/offers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An offer
         * @description Roles: influencer.
         */
        get: operations["getOffer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/offers/{id}/claim": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a slot, or apply for one; a repeat gives the same task
         * @description Roles: influencer.
         */
        post: operations["claimOffer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/offers/{id}/favourite": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Keep an offer among my favourites
         * @description Roles: influencer.
         */
        put: operations["favourOffer"];
        post?: never;
        /**
         * Take an offer from my favourites
         * @description Roles: influencer.
         */
        delete: operations["unfavourOffer"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/cities": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The hundred cities with the most open offers
         * @description Roles: influencer.
         */
        get: operations["listCities"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/offers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Open offers, for anyone. Not found where the operator has turned this off
         * @description Needs no token.
         */
        get: operations["listPublicOffers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/public/offers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An offer, for anyone, while it is open
         * @description Needs no token.
         */
        get: operations["getPublicOffer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/abandon": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give up a task, or take back an application
         * @description Roles: influencer.
         */
        post: operations["abandonTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/book": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Tell the store when I will come
         * @description Roles: influencer.
         */
        post: operations["bookVisit"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/check-in": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check in by being near the store
         * @description Roles: influencer.
         */
        post: operations["checkIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/check-in-qr": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My check-in code as a QR code (SVG) that opens the clerk's check-in page
         * @description Roles: influencer.
         */
        get: operations["getCheckInQr"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/draft": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Hand in a draft, where the order asks for one
         * @description Roles: influencer.
         */
        post: operations["submitDraft"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/content-links/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * What a pasted text links to
         * @description Roles: influencer.
         */
        post: operations["previewContentLink"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/content": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Hand in the link to my post
         * @description Roles: influencer.
         */
        post: operations["submitContent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/appeal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Appeal against a rejection
         * @description Roles: influencer.
         */
        post: operations["appealTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/report-store": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report that the store was shut or turned me away, which stops my deadline
         * @description Roles: influencer.
         */
        post: operations["reportStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/answer-takedown": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer a report that my post was taken down
         * @description Roles: influencer.
         */
        post: operations["answerTakedown"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/report-results": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report how my post has done so far
         * @description Roles: influencer.
         */
        post: operations["reportResults"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/standing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My credit, rating and running tasks
         * @description Roles: influencer.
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
    "/credit-changes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Every change of my credit, with its reason
         * @description Roles: influencer.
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
    "/reports/summary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My earnings by day; the last 30 days unless told
         * @description Roles: influencer.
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
    "/exports/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tasks as a file, newest first
         * @description Roles: influencer.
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
         * My wallet's entries of a month, or of all time, each with the balance after it
         * @description Roles: influencer.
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
    "/tasks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Tasks, newest first
         * @description Roles: influencer.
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
         * @description Roles: influencer.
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
         * @description Roles: influencer.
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
    "/me/bind-phone": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Bind a first phone, with a bind_phone code
         * @description Roles: influencer.
         */
        post: operations["bindPhone"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me/change-phone": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Change my phone, with a change_phone code for the old and for the new
         * @description Roles: influencer.
         */
        post: operations["changePhone"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me/data": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * All that the platform holds about me
         * @description Roles: influencer.
         */
        get: operations["getMyData"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/me/consent": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Whether I have yet to agree to the terms in force
         * @description Needs a token.
         */
        get: operations["getMyConsent"];
        put?: never;
        /**
         * Agree to the version of the terms that I have read
         * @description Needs a token.
         */
        post: operations["giveConsent"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/wallet": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My balance
         * @description Roles: influencer.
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
    "/wallet/entries": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My wallet's entries, newest first
         * @description Roles: influencer.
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
    "/wallet/statements": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A statement for each month in which my wallet moved, up to last night
         * @description Roles: influencer.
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
    "/wallet/payee": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Change my payee, with a change_payee code sent to my phone
         * @description Roles: influencer.
         */
        put: operations["changePayee"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/wallet/forfeit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give up my whole balance, for one that is not worth withdrawing
         * @description Roles: influencer.
         */
        post: operations["forfeitBalance"];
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
         * My withdrawals
         * @description Roles: influencer.
         */
        get: operations["listWithdrawals"];
        put?: never;
        /**
         * Withdraw money. The whole balance may be below the minimum
         * @description Roles: influencer.
         */
        post: operations["requestWithdrawal"];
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
         * One of my withdrawals
         * @description Roles: influencer.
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
    "/withdrawals/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take back a withdrawal that is not yet approved
         * @description Roles: influencer.
         */
        post: operations["cancelWithdrawal"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/give-evidence": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Add a statement to a dispute
         * @description Roles: influencer.
         */
        post: operations["giveEvidence"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/concede": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End a dispute in favour of the other side
         * @description Roles: influencer.
         */
        post: operations["concedeDispute"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/rate": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Rate the other side of a completed task
         * @description Roles: influencer.
         */
        post: operations["rateTask"];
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
         * @description Roles: influencer.
         */
        get: operations["listMessages"];
        put?: never;
        /**
         * Write to the other side of a task
         * @description Roles: influencer.
         */
        post: operations["sendMessage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/messages/read": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Mark a conversation as read: all of it, or up to the message with this number
         * @description Roles: influencer.
         */
        post: operations["markMessagesRead"];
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
         * @description Roles: influencer.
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
         * @description Roles: influencer.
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
        SentCode: {
            /** Format: date-time */
            expiresAt: string;
            /** @description Only in the sandbox. */
            sandboxCode?: string;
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
        Signal: {
            /** @description More codes may be added. */
            code: string;
            detail: string;
        };
        Offer: {
            /**
             * Format: uuid
             * @description The id of the order.
             */
            id: string;
            /** @enum {string} */
            status: "open" | "closed";
            title: string;
            brief: string;
            perk: string;
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            /** @enum {string} */
            contentType: "video" | "post" | "live";
            slots: number;
            reward: components["schemas"]["Money"];
            /** @description Higher rewards for larger channels, lowest first. */
            rewardTiers: {
                minFollowers: number;
                reward: components["schemas"]["Money"];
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
            /** @description What the influencer's audience gets with their code. */
            customerOffer: string | null;
            campaign: components["schemas"]["CampaignPlace"] | null;
            slotsLeft: number;
            store: components["schemas"]["Venue"];
            /** Format: date-time */
            openedAt: string;
            /** @description Null unless lat and lng were given. */
            distanceMetres: number | null;
            /** @description At the tier of the caller's channel. */
            ownReward: components["schemas"]["Money"];
            eligible: boolean;
            /** @description Why the caller does not qualify. */
            reasons: {
                /** @enum {string} */
                code: "account_inactive" | "no_phone" | "no_channel" | "too_few_followers" | "low_credit" | "too_many_tasks" | "works_at_store" | "blocked" | "earlier_task" | "profile_used" | "too_many_branches";
                message: string;
            }[];
            invited: boolean;
            favourite: boolean;
            /**
             * Format: uuid
             * @description The caller's task on this offer.
             */
            taskId: string | null;
            /** @description What the caller can do with this record next. */
            actions: string[];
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
        OfferDetail: {
            /**
             * Format: uuid
             * @description The id of the order.
             */
            id: string;
            /** @enum {string} */
            status: "open" | "closed";
            title: string;
            brief: string;
            perk: string;
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            /** @enum {string} */
            contentType: "video" | "post" | "live";
            slots: number;
            reward: components["schemas"]["Money"];
            /** @description Higher rewards for larger channels, lowest first. */
            rewardTiers: {
                minFollowers: number;
                reward: components["schemas"]["Money"];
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
            /** @description What the influencer's audience gets with their code. */
            customerOffer: string | null;
            campaign: components["schemas"]["CampaignPlace"] | null;
            slotsLeft: number;
            store: components["schemas"]["Venue"];
            /** Format: date-time */
            openedAt: string;
            /** @description Null unless lat and lng were given. */
            distanceMetres: number | null;
            /** @description At the tier of the caller's channel. */
            ownReward: components["schemas"]["Money"];
            eligible: boolean;
            /** @description Why the caller does not qualify. */
            reasons: {
                /** @enum {string} */
                code: "account_inactive" | "no_phone" | "no_channel" | "too_few_followers" | "low_credit" | "too_many_tasks" | "works_at_store" | "blocked" | "earlier_task" | "profile_used" | "too_many_branches";
                message: string;
            }[];
            invited: boolean;
            favourite: boolean;
            /**
             * Format: uuid
             * @description The caller's task on this offer.
             */
            taskId: string | null;
            /** @description What the caller can do with this record next. */
            actions: string[];
            merchantRating: components["schemas"]["AverageRating"];
            openingHours: string | null;
        };
        AverageRating: {
            average: number | null;
            count: number;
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
        Conversation: {
            length: number;
            /** @description By the caller. */
            unread: number;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        Results: {
            views: number;
            likes: number;
            comments: number;
            shares: number;
        };
        Favourite: {
            /**
             * Format: uuid
             * @description The id of the order.
             */
            orderId: string;
            favourite: boolean;
        };
        City: {
            name: string;
            offers: number;
            location: components["schemas"]["Location"];
        };
        PublicOffer: {
            /**
             * Format: uuid
             * @description The id of the order.
             */
            id: string;
            /** @enum {string} */
            status: "open" | "closed";
            title: string;
            brief: string;
            perk: string;
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            /** @enum {string} */
            contentType: "video" | "post" | "live";
            slots: number;
            reward: components["schemas"]["Money"];
            /** @description Higher rewards for larger channels, lowest first. */
            rewardTiers: {
                minFollowers: number;
                reward: components["schemas"]["Money"];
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
            /** @description What the influencer's audience gets with their code. */
            customerOffer: string | null;
            campaign: components["schemas"]["CampaignPlace"] | null;
            slotsLeft: number;
            store: components["schemas"]["Venue"];
            /** Format: date-time */
            openedAt: string;
            /** @description Null unless lat and lng were given. */
            distanceMetres: number | null;
        };
        ContentLink: {
            /** @enum {string} */
            kind: "post" | "short" | "profile";
            /** @enum {string} */
            platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
            postId: string | null;
            url: string;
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
        InfluencerReport: {
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            totals: {
                earnings: components["schemas"]["Money"];
                completedTasks: number;
            };
            days: {
                earnings: components["schemas"]["Money"];
                completedTasks: number;
                /** Format: date */
                date: string;
            }[];
        };
        PersonalData: {
            account: components["schemas"]["Account"];
            records: {
                [key: string]: unknown[];
            };
        };
        Consent: {
            /** @description The version in force. Null if there are no terms. */
            termsVersion: number | null;
            /** @description Whether to ask for consent. The API refuses nothing without it. */
            due: boolean;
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
        /** @description Name and account are masked. */
        Payee: {
            /** @enum {string} */
            method: "bank" | "alipay";
            name: string;
            account: string;
            bank: string | null;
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
    requestVerificationCode: {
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
                 *       "phone": "+8613800138000",
                 *       "purpose": "sign_in"
                 *     }
                 */
                "application/json": {
                    /** @example 13800138000 */
                    phone: string;
                    /**
                     * @default sign_in
                     * @enum {string}
                     */
                    purpose?: "sign_in" | "bind_phone" | "change_phone" | "reset_password" | "change_payee";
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
                     *         "expiresAt": "2026-06-01T02:35:00.000Z",
                     *         "sandboxCode": "123456"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["SentCode"];
                    };
                };
            };
        };
    };
    signIn: {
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
                 *       "email": "xiaoman@example.com",
                 *       "password": "noodles by the lake"
                 *     }
                 */
                "application/json": {
                    /** @example 13800138000 */
                    phone?: string;
                    /** @example 123456 */
                    code?: string;
                    /** @example name@example.com */
                    email?: string;
                    password?: string;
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
                     *             "influencer"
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
                     *             "edit",
                     *             "change_phone",
                     *             "delete"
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
    signUp: {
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
                 *       "password": "noodles by the lake"
                 *     }
                 */
                "application/json": {
                    /** @example name@example.com */
                    email: string;
                    password: string;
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
                     *             "influencer"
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
                     *             "edit",
                     *             "change_phone",
                     *             "delete"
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
    resetPassword: {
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
                 *       "phone": "+8613800138000",
                 *       "code": "123456",
                 *       "password": "noodles by the lake"
                 *     }
                 */
                "application/json": {
                    /** @example 13800138000 */
                    phone: string;
                    /** @example 123456 */
                    code: string;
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
                     *           "influencer"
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
                     *           "edit",
                     *           "change_phone",
                     *           "delete"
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
    deleteMe: {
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
                     *         "status": "deleted",
                     *         "phone": "+8613800138000",
                     *         "email": "xiaoman@example.com",
                     *         "roles": [
                     *           "influencer"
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
                     *         "actions": []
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
                     *           "influencer"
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
                     *           "edit",
                     *           "change_phone",
                     *           "delete"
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
    listChannels: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "in_review" | "approved" | "rejected" | "removed";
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
                     *             "remove"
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
    addChannel: {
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
                 *       "platform": "douyin",
                 *       "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                 *       "followers": 20000,
                 *       "screenshotId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                 *       "challenge": false
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                    /** @description Whatever was pasted: a link, or the whole text of a Share button. */
                    profileUrl: string;
                    /** @description A number, or text such as 1.2万 or 12k. */
                    followers: number | string;
                    /**
                     * Format: uuid
                     * @description The id of the image.
                     * @default null
                     */
                    screenshotId?: string | null;
                    /** @description If another account has this profile and has not proved it, ask to take it by proof. */
                    challenge?: boolean;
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
                     *           "remove"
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
                     *           "remove"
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
    removeChannel: {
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
                     *         "status": "removed",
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
    editChannel: {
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
                 *       "followers": 20000,
                 *       "screenshotId": "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *     }
                 */
                "application/json": {
                    /** @description A number, or text such as 1.2万 or 12k. */
                    followers: number | string;
                    /**
                     * Format: uuid
                     * @description The id of the image.
                     * @default null
                     */
                    screenshotId?: string | null;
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
                     *           "remove"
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
    askForProof: {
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
                     *           "remove"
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
    listOffers: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "open" | "closed";
                lat?: number;
                lng?: number;
                system?: "wgs84" | "gcj02" | "bd09";
                /** @description By distance if lat and lng are given, else by recency. */
                sort?: "distance" | "reward" | "recency";
                city?: string;
                category?: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
                platform?: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                /** @description Lists all of its stores. Otherwise a campaign appears once, with its nearest. */
                campaignId?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
                invited?: string;
                favourite?: string;
                /** @description True for only those that I could claim now. A page may then be short. */
                eligible?: string;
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
                     *           "status": "open",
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
                     *           "campaign": null,
                     *           "slotsLeft": 2,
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
                     *           "openedAt": "2026-06-01T02:30:00.000Z",
                     *           "distanceMetres": 850,
                     *           "ownReward": {
                     *             "amount": 10000,
                     *             "currency": "CNY"
                     *           },
                     *           "eligible": true,
                     *           "reasons": [],
                     *           "invited": false,
                     *           "favourite": false,
                     *           "taskId": null,
                     *           "actions": [
                     *             "claim"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Offer"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getOffer: {
        parameters: {
            query?: {
                lat?: number;
                lng?: number;
                system?: "wgs84" | "gcj02" | "bd09";
            };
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
                     *         "campaign": null,
                     *         "slotsLeft": 2,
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
                     *         "openedAt": "2026-06-01T02:30:00.000Z",
                     *         "distanceMetres": 850,
                     *         "ownReward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "eligible": true,
                     *         "reasons": [],
                     *         "invited": false,
                     *         "favourite": false,
                     *         "taskId": null,
                     *         "actions": [
                     *           "claim"
                     *         ],
                     *         "merchantRating": {
                     *           "average": 4.8,
                     *           "count": 5
                     *         },
                     *         "openingHours": "10:00-21:00"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["OfferDetail"];
                    };
                };
            };
        };
    };
    claimOffer: {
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
                 *       "pitch": "我住在附近，常拍面馆。"
                 *     }
                 */
                "application/json": {
                    pitch?: string | null;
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
                     *         "checkInCode": "48201937",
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
                     *           "book",
                     *           "check_in",
                     *           "report_store",
                     *           "abandon"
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
    favourOffer: {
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
                     *         "orderId": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "favourite": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Favourite"];
                    };
                };
            };
        };
    };
    unfavourOffer: {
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
                     *         "orderId": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "favourite": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Favourite"];
                    };
                };
            };
        };
    };
    listCities: {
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
                     *           "name": "杭州",
                     *           "offers": 12,
                     *           "location": {
                     *             "lat": 30.2561,
                     *             "lng": 120.1652,
                     *             "system": "gcj02"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["City"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listPublicOffers: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                lat?: number;
                lng?: number;
                system?: "wgs84" | "gcj02" | "bd09";
                /** @description By distance if lat and lng are given, else by recency. */
                sort?: "distance" | "reward" | "recency";
                city?: string;
                category?: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
                platform?: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                /** @description Lists all of its stores. Otherwise a campaign appears once, with its nearest. */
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
                     *           "status": "open",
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
                     *           "campaign": null,
                     *           "slotsLeft": 2,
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
                     *           "openedAt": "2026-06-01T02:30:00.000Z",
                     *           "distanceMetres": 850
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["PublicOffer"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getPublicOffer: {
        parameters: {
            query?: {
                lat?: number;
                lng?: number;
                system?: "wgs84" | "gcj02" | "bd09";
            };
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
                     *         "campaign": null,
                     *         "slotsLeft": 2,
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
                     *         "openedAt": "2026-06-01T02:30:00.000Z",
                     *         "distanceMetres": 850
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["PublicOffer"];
                    };
                };
            };
        };
    };
    abandonTask: {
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
                     *         "status": "abandoned",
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
                     *         "endNote": null,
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
    bookVisit: {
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
                 *       "bookedFor": "2026-06-03T04:00:00.000Z"
                 *     }
                 */
                "application/json": {
                    /** Format: date-time */
                    bookedFor: string;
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
                     *         "checkInCode": "48201937",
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
                     *           "book",
                     *           "check_in",
                     *           "report_store",
                     *           "abandon"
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
    checkIn: {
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
                     *           "submit_draft",
                     *           "submit_content",
                     *           "abandon"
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
    getCheckInQr: {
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
                    "image/svg+xml": string;
                };
            };
        };
    };
    submitDraft: {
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
                 *       "text": "先拍门头，再拍拉面，最后试吃。",
                 *       "imageIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    text: string;
                    /** @default [] */
                    imageIds?: string[];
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
                     *         "status": "draft_submitted",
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
                     *         "draft": {
                     *           "text": "先拍门头，再拍拉面，最后试吃。",
                     *           "imageIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ],
                     *           "approved": false,
                     *           "timesReturned": 1,
                     *           "returnsLeft": 1
                     *         },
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
                     *           "abandon"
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
    previewContentLink: {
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
                     *         "kind": "post",
                     *         "platform": "douyin",
                     *         "postId": "7591814684300000001",
                     *         "url": "https://www.douyin.com/video/7591814684300000001"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ContentLink"];
                    };
                };
            };
        };
    };
    submitContent: {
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
                 *       "text": "招牌面真香 https://www.douyin.com/video/7591814684300000001",
                 *       "labelledAsAd": true,
                 *       "imageIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @description Whatever was pasted: a link, or the whole text of a Share button. */
                    text: string;
                    /** @description Must be true. */
                    labelledAsAd: boolean;
                    /**
                     * @description For a live stream.
                     * @default null
                     */
                    live?: {
                        /** Format: date-time */
                        startedAt: string;
                        /**
                         * Format: uuid
                         * @description The id of the image.
                         */
                        screenshotId: string;
                    } | null;
                    /**
                     * @description Screenshots of the post, for its reviewer.
                     * @default []
                     */
                    imageIds?: string[];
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
    appealTask: {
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
                 *       "text": "情况属实，照片见附件。",
                 *       "imageIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    text: string;
                    /** @default [] */
                    imageIds?: string[];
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
                     *         "status": "disputed",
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
                     *         "dispute": [
                     *           {
                     *             "text": "情况属实，照片见附件。",
                     *             "imageIds": [
                     *               "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *             ],
                     *             "by": "merchant",
                     *             "at": "2026-06-01T02:30:00.000Z",
                     *             "concedes": false
                     *           }
                     *         ],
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
                     *           "give_evidence",
                     *           "concede_failed"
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
    reportStore: {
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
                 *       "text": "情况属实，照片见附件。",
                 *       "imageIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    text: string;
                    /** @default [] */
                    imageIds?: string[];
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
                     *         "checkInCode": "48201937",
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
                     *           "book",
                     *           "check_in",
                     *           "report_store",
                     *           "abandon"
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
    answerTakedown: {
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
                 *       "text": "情况属实，照片见附件。",
                 *       "imageIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    text: string;
                    /** @default [] */
                    imageIds?: string[];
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
                     *           "rate",
                     *           "report_results",
                     *           "answer_takedown"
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
    reportResults: {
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
                 *       "views": 22000,
                 *       "likes": 860,
                 *       "comments": 54,
                 *       "shares": 31,
                 *       "imageIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    views: number;
                    /** @default 0 */
                    likes?: number;
                    /** @default 0 */
                    comments?: number;
                    /** @default 0 */
                    shares?: number;
                    /**
                     * @description Screenshots of these figures, which staff then check.
                     * @default []
                     */
                    imageIds?: string[];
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
                     *           "rate",
                     *           "report_results",
                     *           "answer_takedown"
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
    getStanding: {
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
                     *           "earnings": {
                     *             "amount": 10000,
                     *             "currency": "CNY"
                     *           },
                     *           "completedTasks": 1
                     *         },
                     *         "days": [
                     *           {
                     *             "earnings": {
                     *               "amount": 10000,
                     *               "currency": "CNY"
                     *             },
                     *             "completedTasks": 1,
                     *             "date": "2026-06-01"
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["InfluencerReport"];
                    };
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
            query?: {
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
                     *           "checkInCode": "48201937",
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
                     *             "book",
                     *             "check_in",
                     *             "report_store",
                     *             "abandon"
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
                     *         "checkInCode": "48201937",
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
                     *           "book",
                     *           "check_in",
                     *           "report_store",
                     *           "abandon"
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
    bindPhone: {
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
                     *           "influencer"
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
                     *           "edit",
                     *           "change_phone",
                     *           "delete"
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
    changePhone: {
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
                 *       "phone": "+8613800138000",
                 *       "code": "123456",
                 *       "oldCode": "654321"
                 *     }
                 */
                "application/json": {
                    /** @example 13800138000 */
                    phone: string;
                    /** @example 123456 */
                    code: string;
                    /** @example 123456 */
                    oldCode: string;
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
                     *           "influencer"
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
                     *           "edit",
                     *           "change_phone",
                     *           "delete"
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
    getMyData: {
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
                     *         "account": {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "status": "active",
                     *           "phone": "+8613800138000",
                     *           "email": "xiaoman@example.com",
                     *           "roles": [
                     *             "influencer"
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
                     *             "edit",
                     *             "change_phone",
                     *             "delete"
                     *           ]
                     *         },
                     *         "records": {}
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["PersonalData"];
                    };
                };
            };
        };
    };
    getMyConsent: {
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
                     *         "termsVersion": 1,
                     *         "due": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Consent"];
                    };
                };
            };
        };
    };
    giveConsent: {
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
                 *       "termsVersion": 1
                 *     }
                 */
                "application/json": {
                    termsVersion: number;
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
                     *         "termsVersion": 1,
                     *         "due": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Consent"];
                    };
                };
            };
        };
    };
    getWallet: {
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
    listEntries: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description YYYY-MM, in the platform's time zone. */
                month?: string;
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
    listStatements: {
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
    changePayee: {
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
                 *       "payee": {
                 *         "method": "bank",
                 *         "name": "王小满",
                 *         "account": "6222020200112233445",
                 *         "bank": "工商银行"
                 *       },
                 *       "code": "123456"
                 *     }
                 */
                "application/json": {
                    payee: {
                        /** @enum {string} */
                        method: "bank" | "alipay";
                        name: string;
                        account: string;
                        bank?: string | null;
                    };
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
                     *         "method": "bank",
                     *         "name": "王小满",
                     *         "account": "****3445",
                     *         "bank": "工商银行"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Payee"];
                    };
                };
            };
        };
    };
    forfeitBalance: {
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
                 *       "amount": {
                 *         "amount": 19900,
                 *         "currency": "CNY"
                 *       }
                 *     }
                 */
                "application/json": {
                    amount: {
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
    listWithdrawals: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "requested" | "approved" | "sent" | "paid" | "rejected" | "cancelled" | "failed";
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
                     *             "cancel"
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
    requestWithdrawal: {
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
                 *       "amount": {
                 *         "amount": 19900,
                 *         "currency": "CNY"
                 *       },
                 *       "payee": {
                 *         "method": "bank",
                 *         "name": "王小满",
                 *         "account": "6222020200112233445",
                 *         "bank": "工商银行"
                 *       }
                 *     }
                 */
                "application/json": {
                    amount: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    payee?: {
                        /** @enum {string} */
                        method: "bank" | "alipay";
                        name: string;
                        account: string;
                        bank?: string | null;
                    };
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
                     *           "cancel"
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
                     *           "cancel"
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
    cancelWithdrawal: {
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
                     *         "status": "cancelled",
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
    giveEvidence: {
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
                 *       "text": "情况属实，照片见附件。",
                 *       "imageIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    text: string;
                    /** @default [] */
                    imageIds?: string[];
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
                     *         "status": "disputed",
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
                     *         "dispute": [
                     *           {
                     *             "text": "情况属实，照片见附件。",
                     *             "imageIds": [
                     *               "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *             ],
                     *             "by": "merchant",
                     *             "at": "2026-06-01T02:30:00.000Z",
                     *             "concedes": false
                     *           }
                     *         ],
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
                     *           "give_evidence",
                     *           "concede_failed"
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
    concedeDispute: {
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
                     *           "rate",
                     *           "report_results",
                     *           "answer_takedown"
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
    rateTask: {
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
                 *       "stars": 5,
                 *       "comment": "合作愉快。"
                 *     }
                 */
                "application/json": {
                    stars: number;
                    comment?: string | null;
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
                     *           "rate",
                     *           "report_results",
                     *           "answer_takedown"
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
    sendMessage: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
            };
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
                 *       "text": "我们两个人，十二点到。",
                 *       "imageIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @default  */
                    text?: string;
                    /** @default [] */
                    imageIds?: string[];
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
                     *         "id": "01a29149-49c6-78f3-9250-874a6ae1ca8c",
                     *         "taskId": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "number": 1,
                     *         "by": "merchant",
                     *         "text": "我们两个人，十二点到。",
                     *         "imageIds": [
                     *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *         ],
                     *         "sentAt": "2026-06-01T02:30:00.000Z"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Message"];
                    };
                };
            };
        };
    };
    markMessagesRead: {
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
                 *       "upTo": 2
                 *     }
                 */
                "application/json": {
                    upTo?: number;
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
                     *         "length": 2,
                     *         "unread": 0,
                     *         "actions": [
                     *           "read",
                     *           "send"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Conversation"];
                    };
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
