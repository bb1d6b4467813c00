package load

import (
	"fmt"
	"net"
	"net/http"
	"time"
)

// Status posts a body that the server is expected to refuse, gives the answer's status, and closes the connection.
// It reads while it writes, because a server may answer and hang up before it has taken the whole body.
func (c *Client) Status(route string, body []byte) (int, error) {
	defer c.Close()
	err := c.conn.SetDeadline(time.Now().Add(Patience))
	if err != nil {
		return 0, err
	}
	request := net.Buffers{fmt.Appendf(nil, "%s%s%d\r\n\r\n", route, c.headers, len(body)), body}
	go func() { _, _ = request.WriteTo(c.conn) }() // Only the answer counts.
	res, err := http.ReadResponse(c.reader, nil)
	if err != nil {
		return 0, fmt.Errorf("%s: %w", route, err)
	}
	defer res.Body.Close()
	return res.StatusCode, nil
}
