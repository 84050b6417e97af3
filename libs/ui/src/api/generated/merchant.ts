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
         * @description Roles: merchant.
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
    "/stores/import": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Enter the stores of a CSV, TSV or XLSX file, or with dryRun only check them
         * @description Roles: merchant, manager.
         */
        post: operations["importStores"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/import/template": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An empty store list to fill in
         * @description Roles: merchant, manager.
         */
        get: operations["getStoreImportTemplate"];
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
         * My stores
         * @description Roles: merchant, manager.
         */
        get: operations["listStores"];
        put?: never;
        /**
         * Enter a store, for staff to review
         * @description Roles: merchant, manager.
         */
        post: operations["enterStore"];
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
         * One of my stores
         * @description Roles: merchant, manager.
         */
        get: operations["getStore"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a store; on an approved one, name, address, location and licence go to review
         * @description Roles: merchant, manager.
         */
        patch: operations["editStore"];
        trace?: never;
    };
    "/stores/{id}/correct": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Correct a store, or its change, while it is in review
         * @description Roles: merchant, manager.
         */
        post: operations["correctStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/resubmit": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Send a corrected store to review again
         * @description Roles: merchant, manager.
         */
        post: operations["resubmitStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/close": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Close a store for good, and with it its orders
         * @description Roles: merchant, manager.
         */
        post: operations["closeStore"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/clerks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * A store's clerks
         * @description Roles: merchant, manager.
         */
        get: operations["listClerks"];
        put?: never;
        /**
         * Let someone check influencers in
         * @description Roles: merchant, manager.
         */
        post: operations["addClerk"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/clerks/{clerkId}": {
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
         * Remove a clerk
         * @description Roles: merchant, manager.
         */
        delete: operations["removeClerk"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/clerks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Let someone check influencers in at many stores: at all of them, or at none
         * @description Roles: merchant, manager.
         */
        post: operations["addClerkToStores"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/clerks/{id}": {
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
         * Remove a clerk from all of my stores
         * @description Roles: merchant, manager.
         */
        delete: operations["removeClerkEverywhere"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/workplaces": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The stores at which I can check influencers in
         * @description Roles: merchant, manager.
         */
        get: operations["listWorkplaces"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/members": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My team
         * @description Roles: merchant.
         */
        get: operations["listMembers"];
        put?: never;
        /**
         * Let someone act for my business, as a manager or an accountant
         * @description Roles: merchant.
         */
        post: operations["addMember"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/members/{id}": {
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
         * Remove a member, with effect at once
         * @description Roles: merchant.
         */
        delete: operations["removeMember"];
        options?: never;
        head?: never;
        /**
         * Give a member another role, with effect at once
         * @description Roles: merchant.
         */
        patch: operations["changeMemberRole"];
        trace?: never;
    };
    "/businesses": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The businesses of others that I can act for
         * @description Needs a token.
         */
        get: operations["listBusinesses"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/businesses/{id}/leave": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Leave a business's team
         * @description Needs a token.
         */
        post: operations["leaveTeam"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/stores/{id}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who of my team and clerks did what to this store, oldest first
         * @description Roles: merchant, manager.
         */
        get: operations["listStoreActivity"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who of my team and clerks did what to this order, oldest first
         * @description Roles: merchant, manager.
         */
        get: operations["listOrderActivity"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/timeline": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who of my team and clerks did what to this task, oldest first
         * @description Roles: merchant, manager.
         */
        get: operations["listTaskActivity"];
        put?: never;
        post?: never;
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
         */
        post: operations["checkLocation"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/unowned-stores": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Listed stores that have no owner yet
         * @description Roles: merchant, manager.
         */
        get: operations["listUnownedStores"];
        put?: never;
        post?: never;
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
         * My binding requests
         * @description Roles: merchant, manager.
         */
        get: operations["listBindings"];
        put?: never;
        /**
         * Ask to become the owner of a listed store
         * @description Roles: merchant, manager.
         */
        post: operations["requestBinding"];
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
         * One of my binding requests
         * @description Roles: merchant, manager.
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
    "/bindings/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take back a binding request
         * @description Roles: merchant, manager.
         */
        post: operations["cancelBinding"];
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
         * Transfers from me and to me
         * @description Roles: merchant, manager.
         */
        get: operations["listTransfers"];
        put?: never;
        /**
         * Offer a store to another merchant
         * @description Roles: merchant.
         */
        post: operations["offerTransfer"];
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
         * A transfer from me or to me
         * @description Roles: merchant, manager.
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
    "/transfers/{id}/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept a store that is offered to me
         * @description Roles: merchant.
         */
        post: operations["acceptTransfer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/transfers/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Back out of a transfer, on either side
         * @description Roles: merchant.
         */
        post: operations["cancelTransfer"];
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
         * My top-ups
         * @description Roles: merchant, accountant.
         */
        get: operations["listTopUps"];
        put?: never;
        /**
         * Start a top-up, to be paid at its payUrl
         * @description Roles: merchant.
         */
        post: operations["startTopUp"];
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
         * One of my top-ups
         * @description Roles: merchant, accountant.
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
    "/top-ups/{id}/checkout": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The payUrl: redirects a browser to the provider's page
         * @description Needs no token.
         */
        get: operations["openCheckout"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/top-ups/{id}/receipt": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The page that a payer comes back to
         * @description Needs no token.
         */
        get: operations["showReceipt"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/payment-notifications/{provider}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Where a payment provider sends its signed notifications
         * @description Needs no token.
         */
        post: operations["receivePaymentNotification"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/top-ups/{id}/pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Play the provider's notification that a top-up is paid
         * @description Roles: merchant.
         */
        post: operations["payInSandbox"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/top-ups/{id}/charge-back": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Play the provider's notification of a chargeback: of `amount`, or of all that is left
         * @description Roles: merchant.
         */
        post: operations["chargeBackInSandbox"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/sandbox/top-ups/{id}/page": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The sandbox provider's payment page
         * @description Needs no token.
         */
        get: operations["showSandboxPage"];
        put?: never;
        /**
         * What that page's button does
         * @description Needs no token.
         */
        post: operations["payOnSandboxPage"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/billing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My billing details, and how much can be invoiced
         * @description Roles: merchant, accountant.
         */
        get: operations["getBilling"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/billing/details": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        /**
         * Say whom my next invoices are made out to
         * @description Roles: merchant.
         */
        put: operations["changeBillingDetails"];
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
         * @description Roles: merchant, accountant.
         */
        get: operations["listInvoices"];
        put?: never;
        /**
         * Ask for an invoice, for up to what I have spent and not yet been invoiced for
         * @description Roles: merchant.
         */
        post: operations["requestInvoice"];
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
         * @description Roles: merchant, accountant.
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
         * @description Roles: merchant, accountant.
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
    "/invoices/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take back a request that finance has not answered
         * @description Roles: merchant.
         */
        post: operations["cancelInvoice"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/receipts/top-ups/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What to print as the receipt of a paid top-up or a bank transfer, by its entry's sourceId
         * @description Roles: merchant, accountant.
         */
        get: operations["getTopUpReceipt"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/receipts/orders/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What to print as the receipt of a paid order
         * @description Roles: merchant, accountant, manager.
         */
        get: operations["getOrderReceipt"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/bank-transfer-details": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Where to send a top-up by bank transfer. Null if the operator takes none
         * @description Roles: merchant, accountant.
         */
        get: operations["getBankTransferDetails"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/quotes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * What an order would cost, or a campaign for a number of `stores`
         * @description Roles: merchant, manager.
         */
        post: operations["quoteOrder"];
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
         * My orders
         * @description Roles: merchant, manager.
         */
        get: operations["listOrders"];
        put?: never;
        /**
         * Draft an order
         * @description Roles: merchant, manager.
         */
        post: operations["draftOrder"];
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
         * One of my orders
         * @description Roles: merchant, manager.
         */
        get: operations["getOrder"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a draft
         * @description Roles: merchant, manager.
         */
        patch: operations["editOrder"];
        trace?: never;
    };
    "/orders/{id}/copy": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Copy an order to a new draft
         * @description Roles: merchant, manager.
         */
        post: operations["copyOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay a draft from my balance, which sends it to review
         * @description Roles: merchant, manager.
         */
        post: operations["payOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/pay-after-top-up": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Have a draft paid when a top-up that is not yet paid arrives. An edit takes this back
         * @description Roles: merchant, manager.
         */
        post: operations["payOrderAfterTopUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel an order that has not opened, for a full refund
         * @description Roles: merchant, manager.
         */
        post: operations["cancelOrder"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/extend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give an open order a later time to claim by
         * @description Roles: merchant, manager.
         */
        post: operations["extendOrder"];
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
         * Close an open order, and get its unclaimed slots back
         * @description Roles: merchant, manager.
         */
        post: operations["closeOrder"];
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
         * @description Roles: merchant, manager.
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
    "/campaigns": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * My campaigns
         * @description Roles: merchant, manager.
         */
        get: operations["listCampaigns"];
        put?: never;
        /**
         * Draft one order for each of several stores. `slots` is for each store
         * @description Roles: merchant, manager.
         */
        post: operations["draftCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/campaigns/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * One of my campaigns
         * @description Roles: merchant, manager.
         */
        get: operations["getCampaign"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /**
         * Change a draft's terms or stores. The order of a store that is left out is cancelled
         * @description Roles: merchant, manager.
         */
        patch: operations["editCampaign"];
        trace?: never;
    };
    "/campaigns/{id}/pay": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Pay all of its orders from my balance, or none, which sends it to review
         * @description Roles: merchant, manager.
         */
        post: operations["payCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/campaigns/{id}/pay-after-top-up": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Have a draft paid when a top-up that is not yet paid arrives. An edit takes this back
         * @description Roles: merchant, manager.
         */
        post: operations["payCampaignAfterTopUp"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/campaigns/{id}/cancel": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Cancel a campaign that has not opened, for a full refund
         * @description Roles: merchant, manager.
         */
        post: operations["cancelCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/campaigns/{id}/extend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give its open orders a later time to claim by
         * @description Roles: merchant, manager.
         */
        post: operations["extendCampaign"];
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
         * Close its open orders, and get their unclaimed slots back
         * @description Roles: merchant, manager.
         */
        post: operations["closeCampaign"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/campaigns/{id}/progress": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Slots, tasks and results of all its orders that have opened
         * @description Roles: merchant, manager.
         */
        get: operations["getCampaignProgress"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/till": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Whether customers may come with influencers' codes to the stores that I own or work at
         * @description Roles: merchant, manager.
         */
        get: operations["getTill"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/redemptions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Those of my business, and those that I entered as a clerk
         * @description Roles: merchant, manager.
         */
        get: operations["listRedemptions"];
        put?: never;
        /**
         * Count a customer who quotes an influencer's code at the till, as owner or clerk
         * @description Roles: merchant, manager.
         */
        post: operations["redeemCode"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/redemptions/{id}/undo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take back an entry that was a slip
         * @description Roles: merchant, manager.
         */
        post: operations["undoRedemption"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/listed-words/check": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * The words in a text that staff will take a second look at
         * @description Roles: merchant, manager.
         */
        post: operations["findListedWords"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/visits": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Who is booked at the stores that I own or work at, by booked time
         * @description Roles: merchant, manager.
         */
        get: operations["listVisits"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/confirm-booking": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Confirm the time that the influencer has booked
         * @description Roles: merchant, manager.
         */
        post: operations["confirmBooking"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/propose-time": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Answer a booking with another time
         * @description Roles: merchant, manager.
         */
        post: operations["proposeTime"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/check-ins/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Whose code this is and what they are owed, without checking them in
         * @description Roles: merchant, manager.
         */
        post: operations["previewCheckIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/check-ins": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Check an influencer in with their code, as owner or clerk
         * @description Roles: merchant, manager.
         */
        post: operations["checkIn"];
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
         * Give an applicant a slot
         * @description Roles: merchant, manager.
         */
        post: operations["pickTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/pick": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Give several applicants a slot, in this order. One that is refused fails no other
         * @description Roles: merchant, manager.
         */
        post: operations["pickTasks"];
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
         * Decline an applicant
         * @description Roles: merchant, manager.
         */
        post: operations["declineTask"];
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
         * Approve a draft, where I review them
         * @description Roles: merchant, manager.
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
         * Ask for another draft, where I review them
         * @description Roles: merchant, manager.
         */
        post: operations["requestDraftChanges"];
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
         * Accept approved content, which pays the reward
         * @description Roles: merchant, manager.
         */
        post: operations["acceptTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Accept several posts. One that is refused fails no other
         * @description Roles: merchant, manager.
         */
        post: operations["acceptTasks"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/dispute": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Dispute approved content
         * @description Roles: merchant, manager.
         */
        post: operations["disputeTask"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/tasks/{id}/report-takedown": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Report that content was taken down early
         * @description Roles: merchant, manager.
         */
        post: operations["reportTakedown"];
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
         * @description Roles: merchant, manager.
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
    "/influencers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Find influencers with an approved channel
         * @description Roles: merchant, manager.
         */
        get: operations["listInfluencers"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/audience-counts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * How many influencers would qualify for an order with these terms
         * @description Roles: merchant, manager.
         */
        post: operations["countAudience"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/influencers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * An influencer's public profile
         * @description Roles: merchant, manager.
         */
        get: operations["getInfluencer"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/orders/{id}/invitations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Invite an influencer to an open order
         * @description Roles: merchant, manager.
         */
        post: operations["inviteInfluencer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/influencers/{id}/block": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Keep an influencer from claiming my offers
         * @description Roles: merchant, manager.
         */
        post: operations["blockInfluencer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/influencers/{id}/unblock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Lift a block
         * @description Roles: merchant, manager.
         */
        post: operations["unblockInfluencer"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/blocked-influencers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The influencers that I have blocked
         * @description Roles: merchant, manager.
         */
        get: operations["listBlockedInfluencers"];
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
         * My spend, visits, posts and reach by day; the last 30 days unless told
         * @description Roles: merchant, manager.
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
    "/reports/lines": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The same figures for each order, or each store
         * @description Roles: merchant, manager.
         */
        get: operations["listReportLines"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/return-on-spend": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * What the tasks that began in a period have cost and brought, by how each figure was obtained
         * @description Roles: merchant, manager.
         */
        get: operations["getReturnOnSpend"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/reports/return-on-spend/lines": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * The same figures for each influencer, store or campaign, most customers first
         * @description Roles: merchant, manager.
         */
        get: operations["listReturnOnSpendLines"];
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, accountant.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant.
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
         * @description Roles: merchant.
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
         * @description Roles: merchant.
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
         * @description Roles: merchant, manager, accountant.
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
         * @description Roles: merchant, accountant.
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
         * @description Roles: merchant, accountant.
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
         * @description Roles: merchant.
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
         * @description Roles: merchant.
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
         * @description Roles: merchant, accountant.
         */
        get: operations["listWithdrawals"];
        put?: never;
        /**
         * Withdraw money. The whole balance may be below the minimum
         * @description Roles: merchant.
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
         * @description Roles: merchant, accountant.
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
         * @description Roles: merchant.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
         */
        get: operations["listMessages"];
        put?: never;
        /**
         * Write to the other side of a task
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
         * @description Roles: merchant, manager.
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
        StoreImport: {
            dryRun: boolean;
            accepted: components["schemas"]["ImportedStore"][];
            refused: {
                /** @description As a spreadsheet numbers it. */
                row: number;
                errors: {
                    /** @description The field. Empty for a fault of the whole row. */
                    path: string;
                    /** @description Its letters, as a spreadsheet shows them. */
                    column: string | null;
                    code: string;
                    message: string;
                }[];
            }[];
            /** @description The headings of columns that were not read. */
            ignoredColumns: string[];
        };
        ImportedStore: {
            name: string;
            /** @enum {string} */
            category: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
            address: string;
            city: string;
            location: components["schemas"]["Location"];
            /** @description In E.164. */
            phone: string | null;
            phoneExtension: string | null;
            licenceNumber: string;
            openingHours: string | null;
            row: number;
            /**
             * Format: uuid
             * @description Null in a dry run.
             */
            id: string | null;
            warnings: components["schemas"]["LocationWarning"][];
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
        LocationWarning: {
            /** @description More codes may be added. */
            code: string;
            detail: string;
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
        Signal: {
            /** @description More codes may be added. */
            code: string;
            detail: string;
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
        StoreCard: {
            /**
             * Format: uuid
             * @description The id of the store.
             */
            id: string;
            /** @enum {string} */
            status: "in_review" | "approved" | "rejected" | "suspended" | "closed";
            name: string;
            /** @enum {string} */
            category: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
            address: string;
            city: string;
            photoIds: string[];
        };
        /** @description Its id is that of the member's own account. */
        Member: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            id: string;
            /** @enum {string} */
            role: "manager" | "accountant";
            nickname: string | null;
            maskedPhone: string | null;
            /** Format: date-time */
            addedAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        /** @description A business that I can act for, in `role`. The id, name and phone are its owner's. Send the id as `Tandian-Merchant`. */
        Business: {
            /**
             * Format: uuid
             * @description The id of the account.
             */
            id: string;
            /** @enum {string} */
            role: "manager" | "accountant";
            nickname: string | null;
            maskedPhone: string | null;
            /** Format: date-time */
            addedAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
            /** @enum {string} */
            status: "active" | "suspended";
        };
        /** @description Something that the owner, a member or a clerk did. Its type is that of a published event. */
        Activity: {
            /** Format: uuid */
            id: string;
            type: string;
            /** Format: date-time */
            occurredAt: string;
            actor: {
                /**
                 * Format: uuid
                 * @description The id of the account.
                 */
                id: string;
                /** @description A nickname or a masked phone. Null once the account is deleted. */
                name: string | null;
            };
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
        TopUpReceipt: {
            /** Format: uuid */
            id: string;
            /** @description The last 8 characters of its id, in upper case. */
            number: string;
            /** @description From the billing details, or else the owner's nickname or masked phone. */
            payer: {
                name: string | null;
                taxId: string | null;
            };
            /** Format: date-time */
            paidAt: string;
            /** @description The provider's name, or `bank_transfer`. */
            method: string;
            /** @description The provider's or the bank's id of the payment. */
            reference: string | null;
            amount: components["schemas"]["Money"];
            /** @description Refunded or charged back since. */
            reversed: components["schemas"]["Money"];
        };
        OrderReceipt: {
            /**
             * Format: uuid
             * @description The id of the order.
             */
            id: string;
            /** @description The last 8 characters of its id, in upper case. */
            number: string;
            /** @description From the billing details, or else the owner's nickname or masked phone. */
            payer: {
                name: string | null;
                taxId: string | null;
            };
            /** Format: date-time */
            paidAt: string;
            title: string;
            storeName: string;
            slots: number;
            /** @description Every payment for it. The four amounts that follow add up to this. */
            paid: components["schemas"]["Money"];
            rewards: components["schemas"]["Money"];
            fees: components["schemas"]["Money"];
            refunded: components["schemas"]["Money"];
            inEscrow: components["schemas"]["Money"];
        };
        BankTransferDetails: {
            accountName: string;
            bank: string;
            accountNumber: string;
            /** @description To write in the transfer's remarks, so that finance finds the merchant. */
            memo: string;
        };
        /** @description Reward and fee are for one slot. */
        Quote: {
            slots: number;
            reward: components["schemas"]["Money"];
            fee: components["schemas"]["Money"];
            rewardTiers: {
                minFollowers: number;
                reward: components["schemas"]["Money"];
                fee: components["schemas"]["Money"];
            }[];
            /** @description Every slot at the highest tier, with its fee. */
            total: components["schemas"]["Money"];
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
        Till: {
            takesCodes: boolean;
        };
        Redemption: {
            /**
             * Format: uuid
             * @description The id of the redemption.
             */
            id: string;
            /** @enum {string} */
            status: "counted" | "undone";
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
            /** @description The store that the influencer visited. */
            storeName: string;
            /** @description The influencer's. */
            nickname: string | null;
            /** @description What the customer is owed. */
            customerOffer: string | null;
            bill: components["schemas"]["Money"];
            /** Format: date-time */
            enteredAt: string;
            /** @description What the caller can do with this record next. */
            actions: string[];
        };
        ListedWord: {
            word: string;
            /** @enum {string} */
            topic: "paid_praise" | "hidden_ad" | "medical_claim" | "tobacco" | "off_platform";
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
        DecisionOutcome: {
            /** Format: uuid */
            id: string;
            /** @description The new status. Null if this one was refused. */
            status: string | null;
            code: string | null;
            detail: string | null;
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
        Audience: {
            total: number;
            /** @description Of those, in the city of one of the stores. */
            nearby: number;
        };
        Invitation: {
            /**
             * Format: uuid
             * @description The id of the order.
             */
            orderId: string;
            /**
             * Format: uuid
             * @description The id of the account.
             */
            influencerId: string;
        };
        MerchantReport: {
            /** Format: date */
            from: string;
            /** Format: date */
            to: string;
            totals: {
                /** @description Rewards and fees of completed tasks. */
                spend: components["schemas"]["Money"];
                refunded: components["schemas"]["Money"];
                claims: number;
                visits: number;
                posts: number;
                selfReported: components["schemas"]["Results"];
                costPerThousandViews: components["schemas"]["Money"] | null;
            };
            days: {
                /** @description Rewards and fees of completed tasks. */
                spend: components["schemas"]["Money"];
                refunded: components["schemas"]["Money"];
                claims: number;
                visits: number;
                posts: number;
                selfReported: components["schemas"]["Results"];
                costPerThousandViews: components["schemas"]["Money"] | null;
                /** Format: date */
                date: string;
            }[];
        };
        MerchantReportLine: {
            /** Format: uuid */
            id: string;
            name: string;
            /** @description For a line of an order. */
            storeName: string | null;
            /** @description Rewards and fees of completed tasks. */
            spend: components["schemas"]["Money"];
            refunded: components["schemas"]["Money"];
            claims: number;
            visits: number;
            posts: number;
            selfReported: components["schemas"]["Results"];
            costPerThousandViews: components["schemas"]["Money"] | null;
        };
        ReturnOnSpend: {
            /** @description Rewards and fees of completed tasks. */
            spend: components["schemas"]["Money"];
            posts: number;
            countedAtTill: {
                customers: number;
                revenue: components["schemas"]["Money"];
                /** @description Of the completed tasks that had a code, and the customers who quoted those. */
                costPerCustomer: components["schemas"]["Money"] | null;
            };
            /** @description From screenshots. */
            checkedByStaff: components["schemas"]["Reach"];
            /** @description As last typed by the influencers, checked or not. */
            selfReported: components["schemas"]["Reach"];
        };
        Reach: {
            /** @description How many posts these figures are of. */
            posts: number;
            views: number;
            likes: number;
            comments: number;
            shares: number;
        };
        ReturnOnSpendLine: {
            /**
             * Format: uuid
             * @description Of the influencer, store or campaign, or of an order outside any campaign.
             */
            id: string;
            name: string | null;
            isCampaign: boolean;
            /** @description Rewards and fees of completed tasks. */
            spend: components["schemas"]["Money"];
            posts: number;
            countedAtTill: {
                customers: number;
                revenue: components["schemas"]["Money"];
                /** @description Of the completed tasks that had a code, and the customers who quoted those. */
                costPerCustomer: components["schemas"]["Money"] | null;
            };
            /** @description From screenshots. */
            checkedByStaff: components["schemas"]["Reach"];
            /** @description As last typed by the influencers, checked or not. */
            selfReported: components["schemas"]["Reach"];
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
                     *             "merchant"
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
                     *             "merchant"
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
                     *           "merchant"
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
                     *           "merchant"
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
                     *           "merchant"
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
    importStores: {
        parameters: {
            query?: {
                dryRun?: string;
                /** @description For the rows that name none. */
                system?: "wgs84" | "gcj02" | "bd09";
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        /** @description At most 10485760 bytes. */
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
                     *         "dryRun": false,
                     *         "accepted": [
                     *           {
                     *             "name": "巷口面馆",
                     *             "category": "food",
                     *             "address": "示例路18号",
                     *             "city": "杭州",
                     *             "location": {
                     *               "lat": 30.2561,
                     *               "lng": 120.1652,
                     *               "system": "gcj02"
                     *             },
                     *             "phone": "+8657188001234",
                     *             "phoneExtension": null,
                     *             "licenceNumber": "91350100M000100Y43",
                     *             "openingHours": "10:00-21:00",
                     *             "row": 2,
                     *             "id": "01a29149-49c6-769d-953d-54fc49586fba",
                     *             "warnings": [
                     *               {
                     *                 "code": "rough_location",
                     *                 "detail": "设备定位的误差可达 2 公里，达人可能无法定位签到。从地图中选点会更准确。"
                     *               }
                     *             ]
                     *           }
                     *         ],
                     *         "refused": [
                     *           {
                     *             "row": 3,
                     *             "errors": [
                     *               {
                     *                 "path": "city",
                     *                 "column": "D",
                     *                 "code": "required",
                     *                 "message": "This field is required."
                     *               }
                     *             ]
                     *           }
                     *         ],
                     *         "ignoredColumns": [
                     *           "备注"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["StoreImport"];
                    };
                };
            };
        };
    };
    getStoreImportTemplate: {
        parameters: {
            query?: {
                format?: "csv" | "xlsx";
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
    listStores: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "in_review" | "approved" | "rejected" | "suspended" | "closed";
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *             "correct",
                     *             "close"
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
    enterStore: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "correct",
                     *           "close"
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "correct",
                     *           "close"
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
    editStore: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "name": "巷口面馆",
                 *       "category": "food",
                 *       "address": "示例路18号",
                 *       "city": "杭州",
                 *       "location": {
                 *         "lat": 30.2561,
                 *         "lng": 120.1652,
                 *         "system": "gcj02"
                 *       },
                 *       "locationAccuracyMetres": null,
                 *       "phone": "+8657188001234",
                 *       "licenceNumber": "91350100M000100Y43",
                 *       "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                 *       "openingHours": "10:00-21:00",
                 *       "photoIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    name?: string;
                    /** @enum {string} */
                    category?: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
                    address?: string;
                    city?: string;
                    location?: components["schemas"]["Location"];
                    /** @description What the device reported, if the location came from one. */
                    locationAccuracyMetres?: number | null;
                    /** @example 13800138000 */
                    phone?: string;
                    /** @example 91350100M000100Y43 */
                    licenceNumber?: string;
                    /**
                     * Format: uuid
                     * @description The id of the image.
                     */
                    licencePhotoId?: string | null;
                    openingHours?: string | null;
                    photoIds?: string[];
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
                     *           "correct",
                     *           "close"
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
    correctStore: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "name": "巷口面馆",
                 *       "category": "food",
                 *       "address": "示例路18号",
                 *       "city": "杭州",
                 *       "location": {
                 *         "lat": 30.2561,
                 *         "lng": 120.1652,
                 *         "system": "gcj02"
                 *       },
                 *       "locationAccuracyMetres": null,
                 *       "phone": "+8657188001234",
                 *       "licenceNumber": "91350100M000100Y43",
                 *       "licencePhotoId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                 *       "openingHours": "10:00-21:00",
                 *       "photoIds": [
                 *         "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *       ]
                 *     }
                 */
                "application/json": {
                    name?: string;
                    /** @enum {string} */
                    category?: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
                    address?: string;
                    city?: string;
                    location?: components["schemas"]["Location"];
                    /** @description What the device reported, if the location came from one. */
                    locationAccuracyMetres?: number | null;
                    /** @example 13800138000 */
                    phone?: string;
                    /** @example 91350100M000100Y43 */
                    licenceNumber?: string;
                    /**
                     * Format: uuid
                     * @description The id of the image.
                     */
                    licencePhotoId?: string | null;
                    openingHours?: string | null;
                    photoIds?: string[];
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
                     *           "correct",
                     *           "close"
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
    resubmitStore: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "correct",
                     *           "close"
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
    closeStore: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "status": "closed",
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
    listClerks: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *           "nickname": "小满",
                     *           "maskedPhone": "+86138****8000"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Person"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    addClerk: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "phone": "+8613800138000"
                 *     }
                 */
                "application/json": {
                    /** @example 13800138000 */
                    phone: string;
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
                     *         "nickname": "小满",
                     *         "maskedPhone": "+86138****8000"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Person"];
                    };
                };
            };
        };
    };
    removeClerk: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path: {
                /**
                 * @description The id of the store.
                 * @example 01a29149-49c6-7120-9775-b2b605e0864f
                 */
                id: string;
                /**
                 * @description The id of the account.
                 * @example 01a29149-49c6-7246-9772-2a7bd63ea733
                 */
                clerkId: string;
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
    addClerkToStores: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "phone": "+8613800138000",
                 *       "storeIds": [
                 *         "01a29149-49c6-7120-9775-b2b605e0864f"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @example 13800138000 */
                    phone: string;
                    storeIds: string[];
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
                     *         "nickname": "小满",
                     *         "maskedPhone": "+86138****8000"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Person"];
                    };
                };
            };
        };
    };
    removeClerkEverywhere: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
    listWorkplaces: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "status": "approved",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["StoreCard"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listMembers: {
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
                     *           "role": "manager",
                     *           "nickname": "小满",
                     *           "maskedPhone": "+86138****8000",
                     *           "addedAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "change_role",
                     *             "remove"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Member"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    addMember: {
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
                 *       "phone": "+8613800138000",
                 *       "role": "manager"
                 *     }
                 */
                "application/json": {
                    /** @example 13800138000 */
                    phone: string;
                    /** @enum {string} */
                    role: "manager" | "accountant";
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
                     *         "role": "manager",
                     *         "nickname": "小满",
                     *         "maskedPhone": "+86138****8000",
                     *         "addedAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_role",
                     *           "remove"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Member"];
                    };
                };
            };
        };
    };
    removeMember: {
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
    changeMemberRole: {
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
                 *       "role": "manager"
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    role: "manager" | "accountant";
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
                     *         "role": "manager",
                     *         "nickname": "小满",
                     *         "maskedPhone": "+86138****8000",
                     *         "addedAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "change_role",
                     *           "remove"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Member"];
                    };
                };
            };
        };
    };
    listBusinesses: {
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
                     *           "role": "manager",
                     *           "nickname": "巷口面馆",
                     *           "maskedPhone": "+86138****8000",
                     *           "addedAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "leave"
                     *           ],
                     *           "status": "active"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Business"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    leaveTeam: {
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
    listStoreActivity: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "type": "order.paid",
                     *           "occurredAt": "2026-06-01T02:30:00.000Z",
                     *           "actor": {
                     *             "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *             "name": "小满"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Activity"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listOrderActivity: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *       "data": [
                     *         {
                     *           "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *           "type": "order.paid",
                     *           "occurredAt": "2026-06-01T02:30:00.000Z",
                     *           "actor": {
                     *             "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *             "name": "小满"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Activity"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listTaskActivity: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "type": "order.paid",
                     *           "occurredAt": "2026-06-01T02:30:00.000Z",
                     *           "actor": {
                     *             "id": "01a29149-49c6-7246-9772-2a7bd63ea733",
                     *             "name": "小满"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Activity"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    previewLocation: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
    listUnownedStores: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "status": "approved",
                     *           "name": "巷口面馆",
                     *           "category": "food",
                     *           "address": "示例路18号",
                     *           "city": "杭州",
                     *           "photoIds": [
                     *             "01a29149-49c6-7d9c-9b70-14ae12098904"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["StoreCard"][];
                        nextCursor: string | null;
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *             "cancel"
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
    requestBinding: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                 *       "evidence": {
                 *         "text": "情况属实，照片见附件。",
                 *         "imageIds": [
                 *           "01a29149-49c6-7d9c-9b70-14ae12098904"
                 *         ]
                 *       }
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the store.
                     */
                    storeId: string;
                    evidence: {
                        text: string;
                        /** @default [] */
                        imageIds?: string[];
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
                     *           "cancel"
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
    getBinding: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "cancel"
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
    cancelBinding: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "status": "cancelled",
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
    listTransfers: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "offered" | "in_review" | "approved" | "rejected" | "cancelled" | "expired";
                /** @description The id of the store. */
                storeId?: string;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "actions": [
                     *             "accept",
                     *             "cancel"
                     *           ]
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
    offerTransfer: {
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
                 *       "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                 *       "phone": "+8613800138000"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the store.
                     */
                    storeId: string;
                    /** @example 13800138000 */
                    phone: string;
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
                     *         "actions": [
                     *           "accept",
                     *           "cancel"
                     *         ]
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
    getTransfer: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "actions": [
                     *           "accept",
                     *           "cancel"
                     *         ]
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
    acceptTransfer: {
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
                     *         "status": "in_review",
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
                     *         "actions": [
                     *           "cancel"
                     *         ]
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
    cancelTransfer: {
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
                     *         "status": "cancelled",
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
    listTopUps: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                status?: "pending" | "paid" | "expired";
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "actions": [
                     *             "pay"
                     *           ]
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
    startTopUp: {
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
                 *       "provider": "alipay"
                 *     }
                 */
                "application/json": {
                    amount: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    provider?: string;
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
                     *         "actions": [
                     *           "pay"
                     *         ]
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
    getTopUp: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "actions": [
                     *           "pay"
                     *         ]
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
    openCheckout: {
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
            /** @description See other. */
            303: {
                headers: {
                    Location: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    showReceipt: {
        parameters: {
            query?: {
                problem?: "amount" | "outdated" | "refused" | "unavailable";
            };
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
                    "text/html": string;
                };
            };
        };
    };
    receivePaymentNotification: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @example alipay */
                provider: "alipay" | "stripe";
            };
            cookie?: never;
        };
        /** @description At most 524288 bytes. */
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
                    "text/plain": string;
                };
            };
        };
    };
    payInSandbox: {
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
                     *         "status": "paid",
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
                     *         "reference": "2026060122001400001",
                     *         "payUrl": "https://tandian.example/api/merchant/v1/top-ups/01a29149-49c6-7089-9b32-dd8064cc4486/checkout",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expiresAt": "2026-06-01T04:30:00.000Z",
                     *         "paidAt": "2026-06-01T02:30:00.000Z",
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
    chargeBackInSandbox: {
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
        requestBody?: {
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
                    amount?: {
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
                     *         "id": "01a29149-49c6-7a4f-9bfc-06cd29de256c",
                     *         "status": "paid",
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
                     *         "reference": "2026060122001400001",
                     *         "payUrl": "https://tandian.example/api/merchant/v1/top-ups/01a29149-49c6-7089-9b32-dd8064cc4486/checkout",
                     *         "createdAt": "2026-06-01T02:30:00.000Z",
                     *         "expiresAt": "2026-06-01T04:30:00.000Z",
                     *         "paidAt": "2026-06-01T02:30:00.000Z",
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
    showSandboxPage: {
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
                    "text/html": string;
                };
            };
        };
    };
    payOnSandboxPage: {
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
            /** @description See other. */
            303: {
                headers: {
                    Location: string;
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    getBilling: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
    changeBillingDetails: {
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
                 *       "type": "company",
                 *       "name": "杭州巷口餐饮有限公司",
                 *       "taxId": "91350100M000100Y43",
                 *       "address": "示例路18号",
                 *       "phone": "+8613800138000",
                 *       "bank": "工商银行",
                 *       "bankAccount": "1202020209000012345"
                 *     }
                 */
                "application/json": {
                    /**
                     * @default company
                     * @enum {string}
                     */
                    type?: "company" | "individual";
                    name: string;
                    taxId?: string | null;
                    address?: string | null;
                    /** @example 13800138000 */
                    phone?: string | null;
                    bank?: string | null;
                    bankAccount?: string | null;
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
                     *         "type": "company",
                     *         "name": "杭州巷口餐饮有限公司",
                     *         "taxId": "91350100M000100Y43",
                     *         "address": "示例路18号",
                     *         "phone": "+8613800138000",
                     *         "bank": "工商银行",
                     *         "bankAccount": "1202020209000012345"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["BillingDetails"];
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *             "cancel"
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
    requestInvoice: {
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
                 *       "kind": "ordinary",
                 *       "remark": "六月推广"
                 *     }
                 */
                "application/json": {
                    amount: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    /**
                     * @default ordinary
                     * @enum {string}
                     */
                    kind?: "ordinary" | "special";
                    remark?: string | null;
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
                     *           "cancel"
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
    getInvoice: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "cancel"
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
    cancelInvoice: {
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
                     *         "status": "cancelled",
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
    getTopUpReceipt: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "id": "01a29149-49c6-7e3b-90c4-4298fc1c149a",
                     *         "number": "64CC4486",
                     *         "payer": {
                     *           "name": "杭州巷口餐饮有限公司",
                     *           "taxId": "91350100M000100Y43"
                     *         },
                     *         "paidAt": "2026-06-01T02:30:00.000Z",
                     *         "method": "alipay",
                     *         "reference": "2026060122001400001",
                     *         "amount": {
                     *           "amount": 19900,
                     *           "currency": "CNY"
                     *         },
                     *         "reversed": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["TopUpReceipt"];
                    };
                };
            };
        };
    };
    getOrderReceipt: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "number": "64CC4486",
                     *         "payer": {
                     *           "name": "杭州巷口餐饮有限公司",
                     *           "taxId": "91350100M000100Y43"
                     *         },
                     *         "paidAt": "2026-06-01T02:30:00.000Z",
                     *         "title": "招牌面试吃",
                     *         "storeName": "巷口面馆",
                     *         "slots": 3,
                     *         "paid": {
                     *           "amount": 33000,
                     *           "currency": "CNY"
                     *         },
                     *         "rewards": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "fees": {
                     *           "amount": 1000,
                     *           "currency": "CNY"
                     *         },
                     *         "refunded": {
                     *           "amount": 0,
                     *           "currency": "CNY"
                     *         },
                     *         "inEscrow": {
                     *           "amount": 22000,
                     *           "currency": "CNY"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["OrderReceipt"];
                    };
                };
            };
        };
    };
    getBankTransferDetails: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "accountName": "杭州湖畔探店科技有限公司",
                     *         "bank": "工商银行",
                     *         "accountNumber": "1202 0202 0900 0067 890",
                     *         "memo": "64CC4486"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["BankTransferDetails"] | null;
                    };
                };
            };
        };
    };
    quoteOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "slots": 3,
                 *       "reward": {
                 *         "amount": 10000,
                 *         "currency": "CNY"
                 *       },
                 *       "rewardTiers": [],
                 *       "stores": 1
                 *     }
                 */
                "application/json": {
                    slots: number;
                    reward: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    /** @description Higher rewards for larger channels. Escrow holds the highest for every slot. */
                    rewardTiers?: {
                        minFollowers: number;
                        reward: {
                            /** @example 19900 */
                            amount: number;
                            /** @example CNY */
                            currency: string;
                        } | string;
                    }[];
                    stores?: number;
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
                     *         "slots": 3,
                     *         "reward": {
                     *           "amount": 10000,
                     *           "currency": "CNY"
                     *         },
                     *         "fee": {
                     *           "amount": 1000,
                     *           "currency": "CNY"
                     *         },
                     *         "rewardTiers": [],
                     *         "total": {
                     *           "amount": 33000,
                     *           "currency": "CNY"
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Quote"];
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
                /** @description The id of the campaign. */
                campaignId?: string;
                /** @description False leaves out the orders of campaigns. */
                inCampaign?: string;
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "actions": [
                     *             "edit",
                     *             "pay",
                     *             "cancel",
                     *             "copy"
                     *           ]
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
    draftOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                 *       "slots": 3,
                 *       "reward": {
                 *         "amount": 10000,
                 *         "currency": "CNY"
                 *       },
                 *       "title": "招牌面试吃",
                 *       "brief": "拍下门头和招牌面，说说真实感受。",
                 *       "perk": "两碗面",
                 *       "platform": "douyin",
                 *       "contentType": "video",
                 *       "claimBy": "2026-06-30T16:00:00.000Z",
                 *       "rewardTiers": [],
                 *       "minFollowers": 1000,
                 *       "daysToVisit": 7,
                 *       "daysToPublish": 7,
                 *       "daysToKeep": 30,
                 *       "selection": "first_come",
                 *       "draftReview": false,
                 *       "draftReviewer": "staff",
                 *       "checkInByCodeOnly": false,
                 *       "visitingHours": [
                 *         {
                 *           "days": [
                 *             1,
                 *             2,
                 *             3,
                 *             4,
                 *             5
                 *           ],
                 *           "from": "11:00",
                 *           "to": "14:00"
                 *         }
                 *       ],
                 *       "partySize": 2,
                 *       "referenceImageIds": [],
                 *       "requiredTags": [
                 *         "#杭州探店"
                 *       ],
                 *       "customerOffer": "送小菜一份"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the store.
                     */
                    storeId: string;
                    slots: number;
                    reward: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    title: string;
                    brief: string;
                    /** @default  */
                    perk?: string;
                    /** @enum {string} */
                    platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                    /** @enum {string} */
                    contentType: "video" | "post" | "live";
                    /** Format: date-time */
                    claimBy: string;
                    /** @description Higher rewards for larger channels. Escrow holds the highest for every slot. */
                    rewardTiers?: {
                        minFollowers: number;
                        reward: {
                            /** @example 19900 */
                            amount: number;
                            /** @example CNY */
                            currency: string;
                        } | string;
                    }[];
                    minFollowers?: number;
                    daysToVisit?: number;
                    daysToPublish?: number;
                    daysToKeep?: number;
                    /** @enum {string} */
                    selection?: "first_come" | "merchant_picks" | "platform_picks";
                    draftReview?: boolean;
                    /** @enum {string} */
                    draftReviewer?: "staff" | "merchant";
                    checkInByCodeOnly?: boolean;
                    /** @description When guests may arrive, in the platform's time zone. Empty for any time. */
                    visitingHours?: components["schemas"]["VisitingPeriod"][];
                    partySize?: number | null;
                    referenceImageIds?: string[];
                    requiredTags?: string[];
                    /** @description What the influencer's audience gets. Each task then has a `customerCode`. */
                    customerOffer?: string | null;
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel",
                     *           "copy"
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
    getOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel",
                     *           "copy"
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
    editOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "storeId": "01a29149-49c6-7120-9775-b2b605e0864f",
                 *       "slots": 3,
                 *       "reward": {
                 *         "amount": 10000,
                 *         "currency": "CNY"
                 *       },
                 *       "title": "招牌面试吃",
                 *       "brief": "拍下门头和招牌面，说说真实感受。",
                 *       "perk": "两碗面",
                 *       "platform": "douyin",
                 *       "contentType": "video",
                 *       "claimBy": "2026-06-30T16:00:00.000Z",
                 *       "rewardTiers": [],
                 *       "minFollowers": 1000,
                 *       "daysToVisit": 7,
                 *       "daysToPublish": 7,
                 *       "daysToKeep": 30,
                 *       "selection": "first_come",
                 *       "draftReview": false,
                 *       "draftReviewer": "staff",
                 *       "checkInByCodeOnly": false,
                 *       "visitingHours": [
                 *         {
                 *           "days": [
                 *             1,
                 *             2,
                 *             3,
                 *             4,
                 *             5
                 *           ],
                 *           "from": "11:00",
                 *           "to": "14:00"
                 *         }
                 *       ],
                 *       "partySize": 2,
                 *       "referenceImageIds": [],
                 *       "requiredTags": [
                 *         "#杭州探店"
                 *       ],
                 *       "customerOffer": "送小菜一份"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the store.
                     */
                    storeId?: string;
                    slots?: number;
                    reward?: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    title?: string;
                    brief?: string;
                    perk?: string;
                    /** @enum {string} */
                    platform?: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                    /** @enum {string} */
                    contentType?: "video" | "post" | "live";
                    /** Format: date-time */
                    claimBy?: string;
                    /** @description Higher rewards for larger channels. Escrow holds the highest for every slot. */
                    rewardTiers?: {
                        minFollowers: number;
                        reward: {
                            /** @example 19900 */
                            amount: number;
                            /** @example CNY */
                            currency: string;
                        } | string;
                    }[];
                    minFollowers?: number;
                    daysToVisit?: number;
                    daysToPublish?: number;
                    daysToKeep?: number;
                    /** @enum {string} */
                    selection?: "first_come" | "merchant_picks" | "platform_picks";
                    draftReview?: boolean;
                    /** @enum {string} */
                    draftReviewer?: "staff" | "merchant";
                    checkInByCodeOnly?: boolean;
                    /** @description When guests may arrive, in the platform's time zone. Empty for any time. */
                    visitingHours?: components["schemas"]["VisitingPeriod"][];
                    partySize?: number | null;
                    referenceImageIds?: string[];
                    requiredTags?: string[];
                    /** @description What the influencer's audience gets. Each task then has a `customerCode`. */
                    customerOffer?: string | null;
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel",
                     *           "copy"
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
    copyOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "storeId": "01a29149-49c6-7120-9775-b2b605e0864f"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the store.
                     */
                    storeId?: string;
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel",
                     *           "copy"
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
    payOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "expectedTotal": {
                 *         "amount": 33000,
                 *         "currency": "CNY"
                 *       }
                 *     }
                 */
                "application/json": {
                    expectedTotal?: {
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
                     *         "id": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "status": "in_review",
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
                     *         "openedAt": null,
                     *         "closedAt": null,
                     *         "signals": [],
                     *         "actions": [
                     *           "cancel",
                     *           "copy"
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
    payOrderAfterTopUp: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "topUpId": "01a29149-49c6-7a4f-9bfc-06cd29de256c",
                 *       "expectedTotal": {
                 *         "amount": 33000,
                 *         "currency": "CNY"
                 *       }
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the top-up.
                     */
                    topUpId: string;
                    expectedTotal?: {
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel",
                     *           "copy"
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
    cancelOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "status": "cancelled",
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
                     *         "paidAt": null,
                     *         "openedAt": null,
                     *         "closedAt": null,
                     *         "signals": [],
                     *         "actions": [
                     *           "copy"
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
    extendOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "claimBy": "2026-06-30T16:00:00.000Z"
                 *     }
                 */
                "application/json": {
                    /** Format: date-time */
                    claimBy: string;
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
                     *           "extend",
                     *           "close",
                     *           "copy"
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
    closeOrder: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "actions": [
                     *           "copy"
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
    getOrderProgress: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
    listCampaigns: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "id": "01a29149-49c6-7d09-94fa-3509d88c262c",
                     *           "status": "draft",
                     *           "merchantId": "01a29149-49c6-7246-9772-2a7bd63ea733",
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
                     *           "actions": [
                     *             "edit",
                     *             "pay",
                     *             "cancel"
                     *           ],
                     *           "orderIds": [
                     *             "01a29149-49c6-7c0c-9c83-5c6f66d2472e"
                     *           ],
                     *           "storeIds": [
                     *             "01a29149-49c6-7120-9775-b2b605e0864f"
                     *           ],
                     *           "orders": {
                     *             "draft": 1,
                     *             "in_review": 0,
                     *             "open": 0,
                     *             "closed": 0,
                     *             "completed": 0,
                     *             "rejected": 0,
                     *             "cancelled": 0
                     *           },
                     *           "maxPerInfluencer": 1
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Campaign"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    draftCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "storeIds": [
                 *         "01a29149-49c6-7120-9775-b2b605e0864f"
                 *       ],
                 *       "maxPerInfluencer": 1,
                 *       "slots": 3,
                 *       "reward": {
                 *         "amount": 10000,
                 *         "currency": "CNY"
                 *       },
                 *       "title": "招牌面试吃",
                 *       "brief": "拍下门头和招牌面，说说真实感受。",
                 *       "perk": "两碗面",
                 *       "platform": "douyin",
                 *       "contentType": "video",
                 *       "claimBy": "2026-06-30T16:00:00.000Z",
                 *       "rewardTiers": [],
                 *       "minFollowers": 1000,
                 *       "daysToVisit": 7,
                 *       "daysToPublish": 7,
                 *       "daysToKeep": 30,
                 *       "selection": "first_come",
                 *       "draftReview": false,
                 *       "draftReviewer": "staff",
                 *       "checkInByCodeOnly": false,
                 *       "visitingHours": [
                 *         {
                 *           "days": [
                 *             1,
                 *             2,
                 *             3,
                 *             4,
                 *             5
                 *           ],
                 *           "from": "11:00",
                 *           "to": "14:00"
                 *         }
                 *       ],
                 *       "partySize": 2,
                 *       "referenceImageIds": [],
                 *       "requiredTags": [
                 *         "#杭州探店"
                 *       ],
                 *       "customerOffer": "送小菜一份"
                 *     }
                 */
                "application/json": {
                    storeIds: string[];
                    /**
                     * @description How many of the stores one influencer may take. Null for any number.
                     * @default null
                     */
                    maxPerInfluencer?: number | null;
                    slots: number;
                    reward: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    title: string;
                    brief: string;
                    /** @default  */
                    perk?: string;
                    /** @enum {string} */
                    platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                    /** @enum {string} */
                    contentType: "video" | "post" | "live";
                    /** Format: date-time */
                    claimBy: string;
                    /** @description Higher rewards for larger channels. Escrow holds the highest for every slot. */
                    rewardTiers?: {
                        minFollowers: number;
                        reward: {
                            /** @example 19900 */
                            amount: number;
                            /** @example CNY */
                            currency: string;
                        } | string;
                    }[];
                    minFollowers?: number;
                    daysToVisit?: number;
                    daysToPublish?: number;
                    daysToKeep?: number;
                    /** @enum {string} */
                    selection?: "first_come" | "merchant_picks" | "platform_picks";
                    draftReview?: boolean;
                    /** @enum {string} */
                    draftReviewer?: "staff" | "merchant";
                    checkInByCodeOnly?: boolean;
                    /** @description When guests may arrive, in the platform's time zone. Empty for any time. */
                    visitingHours?: components["schemas"]["VisitingPeriod"][];
                    partySize?: number | null;
                    referenceImageIds?: string[];
                    requiredTags?: string[];
                    /** @description What the influencer's audience gets. Each task then has a `customerCode`. */
                    customerOffer?: string | null;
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
                     *         "id": "01a29149-49c6-7d09-94fa-3509d88c262c",
                     *         "status": "draft",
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel"
                     *         ],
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
    getCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path: {
                /**
                 * @description The id of the campaign.
                 * @example 01a29149-49c6-7d09-94fa-3509d88c262c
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
                     *         "id": "01a29149-49c6-7d09-94fa-3509d88c262c",
                     *         "status": "draft",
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel"
                     *         ],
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
    editCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "storeIds": [
                 *         "01a29149-49c6-7120-9775-b2b605e0864f"
                 *       ],
                 *       "maxPerInfluencer": 1,
                 *       "slots": 3,
                 *       "reward": {
                 *         "amount": 10000,
                 *         "currency": "CNY"
                 *       },
                 *       "title": "招牌面试吃",
                 *       "brief": "拍下门头和招牌面，说说真实感受。",
                 *       "perk": "两碗面",
                 *       "platform": "douyin",
                 *       "contentType": "video",
                 *       "claimBy": "2026-06-30T16:00:00.000Z",
                 *       "rewardTiers": [],
                 *       "minFollowers": 1000,
                 *       "daysToVisit": 7,
                 *       "daysToPublish": 7,
                 *       "daysToKeep": 30,
                 *       "selection": "first_come",
                 *       "draftReview": false,
                 *       "draftReviewer": "staff",
                 *       "checkInByCodeOnly": false,
                 *       "visitingHours": [
                 *         {
                 *           "days": [
                 *             1,
                 *             2,
                 *             3,
                 *             4,
                 *             5
                 *           ],
                 *           "from": "11:00",
                 *           "to": "14:00"
                 *         }
                 *       ],
                 *       "partySize": 2,
                 *       "referenceImageIds": [],
                 *       "requiredTags": [
                 *         "#杭州探店"
                 *       ],
                 *       "customerOffer": "送小菜一份"
                 *     }
                 */
                "application/json": {
                    storeIds?: string[];
                    /** @description How many of the stores one influencer may take. Null for any number. */
                    maxPerInfluencer?: number | null;
                    slots?: number;
                    reward?: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
                    title?: string;
                    brief?: string;
                    perk?: string;
                    /** @enum {string} */
                    platform?: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                    /** @enum {string} */
                    contentType?: "video" | "post" | "live";
                    /** Format: date-time */
                    claimBy?: string;
                    /** @description Higher rewards for larger channels. Escrow holds the highest for every slot. */
                    rewardTiers?: {
                        minFollowers: number;
                        reward: {
                            /** @example 19900 */
                            amount: number;
                            /** @example CNY */
                            currency: string;
                        } | string;
                    }[];
                    minFollowers?: number;
                    daysToVisit?: number;
                    daysToPublish?: number;
                    daysToKeep?: number;
                    /** @enum {string} */
                    selection?: "first_come" | "merchant_picks" | "platform_picks";
                    draftReview?: boolean;
                    /** @enum {string} */
                    draftReviewer?: "staff" | "merchant";
                    checkInByCodeOnly?: boolean;
                    /** @description When guests may arrive, in the platform's time zone. Empty for any time. */
                    visitingHours?: components["schemas"]["VisitingPeriod"][];
                    partySize?: number | null;
                    referenceImageIds?: string[];
                    requiredTags?: string[];
                    /** @description What the influencer's audience gets. Each task then has a `customerCode`. */
                    customerOffer?: string | null;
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
                     *         "status": "draft",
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel"
                     *         ],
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
    payCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "expectedTotal": {
                 *         "amount": 33000,
                 *         "currency": "CNY"
                 *       }
                 *     }
                 */
                "application/json": {
                    expectedTotal?: {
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
                     *         "id": "01a29149-49c6-7d09-94fa-3509d88c262c",
                     *         "status": "in_review",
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
                     *         "actions": [
                     *           "cancel"
                     *         ],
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
    payCampaignAfterTopUp: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path: {
                /**
                 * @description The id of the campaign.
                 * @example 01a29149-49c6-7d09-94fa-3509d88c262c
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "topUpId": "01a29149-49c6-7a4f-9bfc-06cd29de256c",
                 *       "expectedTotal": {
                 *         "amount": 33000,
                 *         "currency": "CNY"
                 *       }
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the top-up.
                     */
                    topUpId: string;
                    expectedTotal?: {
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
                     *         "id": "01a29149-49c6-7d09-94fa-3509d88c262c",
                     *         "status": "draft",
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
                     *         "actions": [
                     *           "edit",
                     *           "pay",
                     *           "cancel"
                     *         ],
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
    cancelCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path: {
                /**
                 * @description The id of the campaign.
                 * @example 01a29149-49c6-7d09-94fa-3509d88c262c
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
                     *         "id": "01a29149-49c6-7d09-94fa-3509d88c262c",
                     *         "status": "cancelled",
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
    extendCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path: {
                /**
                 * @description The id of the campaign.
                 * @example 01a29149-49c6-7d09-94fa-3509d88c262c
                 */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "claimBy": "2026-06-30T16:00:00.000Z"
                 *     }
                 */
                "application/json": {
                    /** Format: date-time */
                    claimBy: string;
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
                     *         "status": "open",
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
                     *         "actions": [
                     *           "extend",
                     *           "close"
                     *         ],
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
    closeCampaign: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path: {
                /**
                 * @description The id of the campaign.
                 * @example 01a29149-49c6-7d09-94fa-3509d88c262c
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
    getCampaignProgress: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path: {
                /**
                 * @description The id of the campaign.
                 * @example 01a29149-49c6-7d09-94fa-3509d88c262c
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
    getTill: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "takesCodes": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Till"];
                    };
                };
            };
        };
    };
    listRedemptions: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "id": "01a29149-49c6-75d1-99a0-d49ea80e065d",
                     *           "status": "counted",
                     *           "taskId": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *           "orderId": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *           "storeName": "巷口面馆",
                     *           "nickname": "小满",
                     *           "customerOffer": "送小菜一份",
                     *           "bill": {
                     *             "amount": 8800,
                     *             "currency": "CNY"
                     *           },
                     *           "enteredAt": "2026-06-01T02:30:00.000Z",
                     *           "actions": [
                     *             "undo"
                     *           ]
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Redemption"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    redeemCode: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "123456",
                 *       "bill": {
                 *         "amount": 8800,
                 *         "currency": "CNY"
                 *       }
                 *     }
                 */
                "application/json": {
                    /** @example 123456 */
                    code: string;
                    bill: {
                        /** @example 19900 */
                        amount: number;
                        /** @example CNY */
                        currency: string;
                    } | string;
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
                     *         "id": "01a29149-49c6-75d1-99a0-d49ea80e065d",
                     *         "status": "counted",
                     *         "taskId": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "orderId": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "storeName": "巷口面馆",
                     *         "nickname": "小满",
                     *         "customerOffer": "送小菜一份",
                     *         "bill": {
                     *           "amount": 8800,
                     *           "currency": "CNY"
                     *         },
                     *         "enteredAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": [
                     *           "undo"
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Redemption"];
                    };
                };
            };
        };
    };
    undoRedemption: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path: {
                /**
                 * @description The id of the redemption.
                 * @example 01a29149-49c6-75d1-99a0-d49ea80e065d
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
                     *         "id": "01a29149-49c6-75d1-99a0-d49ea80e065d",
                     *         "status": "undone",
                     *         "taskId": "01a29149-49c6-74ad-9638-bcbf2b54cca0",
                     *         "orderId": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "storeName": "巷口面馆",
                     *         "nickname": "小满",
                     *         "customerOffer": "送小菜一份",
                     *         "bill": {
                     *           "amount": 8800,
                     *           "currency": "CNY"
                     *         },
                     *         "enteredAt": "2026-06-01T02:30:00.000Z",
                     *         "actions": []
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Redemption"];
                    };
                };
            };
        };
    };
    findListedWords: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "text": "好评返现十元。"
                 *     }
                 */
                "application/json": {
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
                     *       "data": [
                     *         {
                     *           "word": "好评返现",
                     *           "topic": "paid_praise"
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ListedWord"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    listVisits: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description The first day. By default, today. */
                date?: string;
                days?: number;
                /** @description The id of the store. */
                storeId?: string;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *             "confirm_booking",
                     *             "propose_time",
                     *             "check_in"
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
    confirmBooking: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                 *       "bookedFor": "2026-06-03T04:00:00.000Z"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: date-time
                     * @description The time that was shown. Another is refused.
                     */
                    bookedFor?: string;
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
                     *           "confirm_booking",
                     *           "propose_time",
                     *           "check_in"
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
    proposeTime: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "proposedFor": "2026-06-03T05:00:00.000Z"
                 *     }
                 */
                "application/json": {
                    /** Format: date-time */
                    proposedFor: string;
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
                     *           "confirm_booking",
                     *           "propose_time",
                     *           "check_in"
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
    previewCheckIn: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "48201937"
                 *     }
                 */
                "application/json": {
                    /** @example 12345678 */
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
                     *           "confirm_booking",
                     *           "propose_time",
                     *           "check_in"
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
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "code": "48201937"
                 *     }
                 */
                "application/json": {
                    /** @example 12345678 */
                    code: string;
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
    pickTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "confirm_booking",
                     *           "propose_time",
                     *           "check_in"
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
    pickTasks: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "status": "claimed",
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
    declineTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
    approveDraft: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
    requestDraftChanges: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
    acceptTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "report_takedown"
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
    acceptTasks: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "status": "completed",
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
    disputeTask: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "concede_completed"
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
    reportTakedown: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "report_takedown"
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
    listPastPosts: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
    listInfluencers: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                platform?: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                minFollowers?: number;
                city?: string;
                category?: "food" | "drinks" | "beauty" | "fitness" | "leisure" | "hotel" | "retail" | "family" | "education" | "pets" | "other";
                /** @description Words that must all occur, in any order. Case, width, accents, punctuation and traditional characters make no difference. */
                q?: string;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Influencer"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    countAudience: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                /**
                 * @example {
                 *       "platform": "douyin",
                 *       "minFollowers": 1000,
                 *       "storeIds": [
                 *         "01a29149-49c6-7120-9775-b2b605e0864f"
                 *       ]
                 *     }
                 */
                "application/json": {
                    /** @enum {string} */
                    platform: "douyin" | "xiaohongshu" | "kuaishou" | "bilibili" | "weibo" | "wechat_article" | "wechat_channels" | "dianping" | "tiktok" | "instagram" | "youtube";
                    /** @default 0 */
                    minFollowers?: number;
                    /** @default [] */
                    storeIds?: string[];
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
                     *         "total": 120,
                     *         "nearby": 45
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Audience"];
                    };
                };
            };
        };
    };
    getInfluencer: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "channels": [
                     *           {
                     *             "platform": "douyin",
                     *             "followers": 20000,
                     *             "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *             "ownershipProven": false
                     *           }
                     *         ],
                     *         "credit": 100,
                     *         "completedTasks": 6,
                     *         "rating": {
                     *           "average": 4.8,
                     *           "count": 5
                     *         },
                     *         "blocked": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Influencer"];
                    };
                };
            };
        };
    };
    inviteInfluencer: {
        parameters: {
            query?: never;
            header?: {
                /** @description A repeat gives the first answer. */
                "Idempotency-Key"?: string;
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                 *       "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733"
                 *     }
                 */
                "application/json": {
                    /**
                     * Format: uuid
                     * @description The id of the account.
                     */
                    influencerId: string;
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
                     *         "orderId": "01a29149-49c6-7c0c-9c83-5c6f66d2472e",
                     *         "influencerId": "01a29149-49c6-7246-9772-2a7bd63ea733"
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Invitation"];
                    };
                };
            };
        };
    };
    blockInfluencer: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "channels": [
                     *           {
                     *             "platform": "douyin",
                     *             "followers": 20000,
                     *             "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *             "ownershipProven": false
                     *           }
                     *         ],
                     *         "credit": 100,
                     *         "completedTasks": 6,
                     *         "rating": {
                     *           "average": 4.8,
                     *           "count": 5
                     *         },
                     *         "blocked": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Influencer"];
                    };
                };
            };
        };
    };
    unblockInfluencer: {
        parameters: {
            query?: never;
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "nickname": "小满",
                     *         "avatarId": "01a29149-49c6-7d9c-9b70-14ae12098904",
                     *         "city": "杭州",
                     *         "interests": [
                     *           "food"
                     *         ],
                     *         "channels": [
                     *           {
                     *             "platform": "douyin",
                     *             "followers": 20000,
                     *             "profileUrl": "https://www.douyin.com/user/MS4wLjABAAAAexample",
                     *             "ownershipProven": false
                     *           }
                     *         ],
                     *         "credit": 100,
                     *         "completedTasks": 6,
                     *         "rating": {
                     *           "average": 4.8,
                     *           "count": 5
                     *         },
                     *         "blocked": false
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Influencer"];
                    };
                };
            };
        };
    };
    listBlockedInfluencers: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["Influencer"][];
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
                /** @description The id of the store. */
                storeId?: string;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "spend": {
                     *             "amount": 11000,
                     *             "currency": "CNY"
                     *           },
                     *           "refunded": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "claims": 1,
                     *           "visits": 1,
                     *           "posts": 1,
                     *           "selfReported": {
                     *             "views": 22000,
                     *             "likes": 860,
                     *             "comments": 54,
                     *             "shares": 31
                     *           },
                     *           "costPerThousandViews": {
                     *             "amount": 500,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "days": [
                     *           {
                     *             "spend": {
                     *               "amount": 11000,
                     *               "currency": "CNY"
                     *             },
                     *             "refunded": {
                     *               "amount": 0,
                     *               "currency": "CNY"
                     *             },
                     *             "claims": 1,
                     *             "visits": 1,
                     *             "posts": 1,
                     *             "selfReported": {
                     *               "views": 22000,
                     *               "likes": 860,
                     *               "comments": 54,
                     *               "shares": 31
                     *             },
                     *             "costPerThousandViews": {
                     *               "amount": 500,
                     *               "currency": "CNY"
                     *             },
                     *             "date": "2026-06-01"
                     *           }
                     *         ]
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["MerchantReport"];
                    };
                };
            };
        };
    };
    listReportLines: {
        parameters: {
            query?: {
                cursor?: string;
                limit?: number;
                /** @description In the platform's time zone. */
                from?: string;
                /** @description In the platform's time zone. */
                to?: string;
                by?: "order" | "store";
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "name": "招牌面试吃",
                     *           "storeName": "巷口面馆",
                     *           "spend": {
                     *             "amount": 11000,
                     *             "currency": "CNY"
                     *           },
                     *           "refunded": {
                     *             "amount": 0,
                     *             "currency": "CNY"
                     *           },
                     *           "claims": 1,
                     *           "visits": 1,
                     *           "posts": 1,
                     *           "selfReported": {
                     *             "views": 22000,
                     *             "likes": 860,
                     *             "comments": 54,
                     *             "shares": 31
                     *           },
                     *           "costPerThousandViews": {
                     *             "amount": 500,
                     *             "currency": "CNY"
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["MerchantReportLine"][];
                        nextCursor: string | null;
                    };
                };
            };
        };
    };
    getReturnOnSpend: {
        parameters: {
            query?: {
                /** @description In the platform's time zone. */
                from?: string;
                /** @description In the platform's time zone. */
                to?: string;
                /** @description The id of the order. */
                orderId?: string;
                /** @description The id of the campaign. */
                campaignId?: string;
                /** @description The id of the store. */
                storeId?: string;
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *         "spend": {
                     *           "amount": 11000,
                     *           "currency": "CNY"
                     *         },
                     *         "posts": 1,
                     *         "countedAtTill": {
                     *           "customers": 1,
                     *           "revenue": {
                     *             "amount": 8800,
                     *             "currency": "CNY"
                     *           },
                     *           "costPerCustomer": {
                     *             "amount": 11000,
                     *             "currency": "CNY"
                     *           }
                     *         },
                     *         "checkedByStaff": {
                     *           "posts": 1,
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         },
                     *         "selfReported": {
                     *           "posts": 1,
                     *           "views": 22000,
                     *           "likes": 860,
                     *           "comments": 54,
                     *           "shares": 31
                     *         }
                     *       }
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ReturnOnSpend"];
                    };
                };
            };
        };
    };
    listReturnOnSpendLines: {
        parameters: {
            query?: {
                /** @description In the platform's time zone. */
                from?: string;
                /** @description In the platform's time zone. */
                to?: string;
                /** @description The id of the order. */
                orderId?: string;
                /** @description The id of the campaign. */
                campaignId?: string;
                /** @description The id of the store. */
                storeId?: string;
                cursor?: string;
                limit?: number;
                by?: "influencer" | "store" | "campaign";
            };
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "id": "01a29149-49c6-7e30-9b5b-b912ef1125d5",
                     *           "name": "小满",
                     *           "isCampaign": false,
                     *           "spend": {
                     *             "amount": 11000,
                     *             "currency": "CNY"
                     *           },
                     *           "posts": 1,
                     *           "countedAtTill": {
                     *             "customers": 1,
                     *             "revenue": {
                     *               "amount": 8800,
                     *               "currency": "CNY"
                     *             },
                     *             "costPerCustomer": {
                     *               "amount": 11000,
                     *               "currency": "CNY"
                     *             }
                     *           },
                     *           "checkedByStaff": {
                     *             "posts": 1,
                     *             "views": 22000,
                     *             "likes": 860,
                     *             "comments": 54,
                     *             "shares": 31
                     *           },
                     *           "selfReported": {
                     *             "posts": 1,
                     *             "views": 22000,
                     *             "likes": 860,
                     *             "comments": 54,
                     *             "shares": 31
                     *           }
                     *         }
                     *       ],
                     *       "nextCursor": null
                     *     }
                     */
                    "application/json": {
                        data: components["schemas"]["ReturnOnSpendLine"][];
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *             "confirm_booking",
                     *             "propose_time",
                     *             "check_in"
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "confirm_booking",
                     *           "propose_time",
                     *           "check_in"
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
                     *           "merchant"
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
                     *           "merchant"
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
                     *             "merchant"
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "concede_completed"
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "report_takedown"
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                     *           "report_takedown"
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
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
            header?: {
                /** @description The id of the owner's account, for a member who acts for that business. */
                "Tandian-Merchant"?: string;
            };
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
