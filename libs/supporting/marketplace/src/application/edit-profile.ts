import type { Profile } from '../domain/profile';
import type { MarketplaceDto } from './dto/marketplace-dto';
import type { MarketplacePorts } from './ports';
import { reviseMarketplace, type RevisionCommand } from './revise-marketplace';

export interface EditProfileCommand extends RevisionCommand {
  changes: Partial<Profile>;
}

export const editProfile =
  (ports: MarketplacePorts) =>
  async ({ changes, language, ...editor }: EditProfileCommand): Promise<MarketplaceDto> => {
    const { marketplaces, uploads, clock } = ports;
    // The present logo may be a colleague's upload.
    if (changes.logoId !== (await marketplaces.load()).state.profile.logoId)
      await uploads.assertUploaded(editor.by.accountId, 'logo', [changes.logoId]);
    return reviseMarketplace(ports, language, (it) => it.editProfile(editor, changes, clock.now()));
  };
