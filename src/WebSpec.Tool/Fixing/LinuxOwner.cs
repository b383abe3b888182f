using System.Runtime.InteropServices;
using System.Text;

namespace WebSpec.Tool.Fixing;

/// <summary>
/// A file's owner and group, for which .NET has no API. Without this, a run as root in a container would take over each file.
/// </summary>
internal static class LinuxOwner
{
    private const int CurrentDirectory = -100;
    private const uint OwnerAndGroup = 0x8 | 0x10;
    private const uint Unchanged = uint.MaxValue;

    // Of struct statx, in 32-bit words. Unlike stat, it is the same on every processor.
    private const int Length = 64;
    private const int Owner = 5;
    private const int Group = 6;

    /// <summary>As far as the user may: only root can give a file away, and others can choose among their own groups.</summary>
    public static void Copy(string from, string to)
    {
        try
        {
            var status = new uint[Length];
            if (OperatingSystem.IsLinux() && Statx(CurrentDirectory, Native(from), 0, OwnerAndGroup, status) == 0
                && Chown(Native(to), status[Owner], status[Group]) != 0)
            {
                _ = Chown(Native(to), Unchanged, status[Group]);
            }
        }
        catch (EntryPointNotFoundException)
        {
            // An older musl lacks statx. The file is then the user's, as after saving it in most editors.
        }
    }

    private static byte[] Native(string path) => Encoding.UTF8.GetBytes(path + '\0');

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint mask, [Out] uint[] status);

    [DllImport("libc", EntryPoint = "chown")]
    private static extern int Chown(byte[] path, uint owner, uint group);
}
